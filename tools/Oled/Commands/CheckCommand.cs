using Toolkit.Markup;

namespace Oled;

internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Lists a screen file's errors, and starts none of its sources.");
        var screen = new ScreenArguments(command);
        command.SetAction(result =>
        {
            IReadOnlyList<MarkupError> errors = ScreenFile.Check(screen.Path(result), screen.Options(result));
            foreach (MarkupError error in errors)
                Console.Error.WriteLine(error);
            return errors.Count == 0 ? 0 : 1;
        });
        return command;
    }
}
