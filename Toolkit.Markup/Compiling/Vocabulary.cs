namespace Toolkit.Markup;

/// <summary>Describes the elements and attributes that are not widgets or their properties.</summary>
internal static class Vocabulary
{
    public static readonly ElementInfo Screen = new(
        "Screen",
        "The root of a screen file. It takes a column's attributes.",
        new AttributeInfo("version", "word", "The version of the format.") { Choices = [$"{ScreenReader.FormatVersion}"] },
        new AttributeInfo("theme", "word", "The theme under the sheets: fixed-width or proportional type.")
        {
            Choices = ["default", "sans"],
        },
        new AttributeInfo("fallback-font", "font", "Supplies the characters that the theme's fonts, or those written in the file, lack.")
    )
    {
        HoldsWidgets = true,
    };

    public static readonly ElementInfo Include = new(
        "Include",
        "Stands for the contents of another screen file. What that declares holds for the whole screen.",
        Required("path", "path", "The file.")
    );

    public static readonly ElementInfo Style = new(
        "Style",
        "A style sheet, between its tags or in a file.",
        new AttributeInfo("path", "path", "The file.")
    );

    public static readonly ElementInfo Template = new(
        "Template",
        "Defines an element. Each further attribute is a parameter, with its default.",
        Required("name", "text", "The new element's name.")
    )
    {
        HoldsWidgets = true,
    };

    public static readonly ElementInfo Content = new(
        "Content",
        "In a template, stands for the children of the element that uses it."
    );

    public static readonly ElementInfo Repeat = new(
        "Repeat",
        "Its children, once for each item of a list. A record's members are items with a `key` and a `value`.",
        Required("items", "list", "The list."),
        new("as", "text", "The name of the item. The default is `item`. Its place, from 0, is `index`."),
        new("limit", "whole number", "The most items to show.")
    )
    {
        HoldsWidgets = true,
    };

    public static readonly ElementInfo Let = new(
        "Let",
        "Names an expression: for the whole screen at the top level, and elsewhere for the elements after it.",
        Required("name", "text", "The name."),
        Required("value", "data", "What it stands for.")
    );

    public static readonly ElementInfo Setting = new(
        "Setting",
        "A value that outlasts the program. A control that is bound to it changes it.",
        Required("name", "text", "Its name in expressions, and its key in the settings file."),
        new("default", "data", "Its value until it is changed."),
        new("type", "word", "What it holds. Without this, its default tells.") { Choices = ["switch", "number", "text"] }
    );

    public static readonly ElementInfo Page = new(
        "Page",
        "A column that shows when a control opens it. It takes a column's attributes.",
        Required("name", "text", "What `open` calls it.")
    )
    {
        HoldsWidgets = true,
    };

    public static readonly ElementInfo Alert = new(
        "Alert",
        "Wakes the panel and shows a message when a condition comes true, until it is dismissed or the condition ends.",
        Required("when", "switch", "The condition."),
        Required("text", "text", "The message."),
        new("duration", "time", "Shows it for this long, as a toast, in place of a dialog."),
        new("keep-awake", "switch", "Whether the panel stays lit while the message shows. That wears it.")
    );

    public static readonly ElementInfo Env = new(
        "Env",
        "In a control, gives its command an environment variable.",
        Required("name", "text", "The variable."),
        new("value", "text", "Its value, as it is when the control is used.")
    );

    public static readonly AttributeInfo SourceName = Required("name", "text", "Its name in expressions.");

    public static readonly AttributeInfo[] RowAttributes =
    [
        new("cells", "list", "The cells of each item's row: `{item.name}, {bytes(item.size)}`."),
        new("as", "text", "The name of the item in `cells`. The default is `item`."),
    ];

    public static readonly AttributeInfo[] ActionAttributes =
    [
        new("confirm", "text", "A question to ask first."),
        new("answers", "list", "The words that decline and accept it. The default is `No, Yes`."),
        new("call", "text", "An action of the program's model to call."),
        new("run", "text", "A shell command. It has no bindings, and gets the control's value as `$VALUE`."),
        new("request", "text", "The name of the `<Service>` to which to send a request."),
        new("url", "text", "What follows the service's address. It has no bindings."),
        new("method", "word", "The request's method. The default is `post`.") { Choices = ValueKind.Of<RequestMethod>().Choices },
        new("publish", "text", "The name of the `<Mqtt>` source through which to send a message."),
        new("topic", "text", "The message's topic. It has no bindings."),
        new("payload", "text", "The message, or the request's body. The default is `{value}`, the control's value."),
        new("retain", "switch", "Whether the broker keeps the message."),
        new("timeout", "time", "How long the command, request or message may take. The default is 30s."),
        new("toast", "text", "A message to show once the rest has succeeded."),
        new("open", "text", "The name of a `<Page>` to open, or of a carousel's page to turn to."),
        new("back", "switch", "Whether it closes the open page."),
    ];

    /// <summary>What may stand among widgets.</summary>
    public static IEnumerable<ElementInfo> Structure => [Repeat, Let, Include, Content];

    /// <summary>What stands only at the top level.</summary>
    public static IEnumerable<ElementInfo> Declarations =>
        [Style, Template, Setting, Page, Alert, WebService.Info, .. SourceKinds.All.Select(InfoOf)];

    public static ElementInfo InfoOf(SourceKind kind) =>
        kind.Info with
        {
            Attributes = [SourceName, .. kind.Info.Attributes],
        };

    /// <summary>Whether an element at the top level is anything but a widget.</summary>
    public static bool IsDeclaration(Element element) =>
        Declarations.Append(Let).Any(info => Spelling.Key(info.Name) == element.Key);

    private static AttributeInfo Required(string name, string kind, string summary) =>
        new(name, kind, summary) { IsRequired = true };
}
