using Toolkit.Markup;

namespace Oled;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var markdown = new Option<bool>("--markdown") { Description = "Prints the reference in its place." };
        var command = new Command("schema", "Prints the XSD of screen files, for an editor's completion.") { markdown };
        command.SetAction(result =>
            Console.Write(
                result.GetValue(markdown) ? WidgetCatalog.Default.ToReference() : WidgetCatalog.Default.ToSchema()
            )
        );
        return command;
    }
}
