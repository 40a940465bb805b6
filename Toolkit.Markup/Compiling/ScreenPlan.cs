namespace Toolkit.Markup;

/// <summary>A screen file with its templates filled in and its values checked. Any number of screens can be built from it.</summary>
internal sealed record ScreenPlan(
    WidgetNode Home,
    IReadOnlyDictionary<string, WidgetNode> Pages,
    IReadOnlyList<AlertPlan> Alerts,
    BaseTheme BaseTheme,
    Font? FallbackFont,
    Theme Theme,
    IReadOnlyDictionary<Variable, Cell> Cells,
    Variable? Now
);

/// <summary>What a file's sheets build on.</summary>
internal enum BaseTheme
{
    /// <summary>Whatever the screen has.</summary>
    Default,

    /// <summary><see cref="Theme.Sans"/>.</summary>
    Sans,
}

internal abstract record Node(FilePosition Position);

internal sealed record WidgetNode(
    FilePosition Position,
    WidgetType Type,
    IReadOnlyList<Assignment> Assignments,
    IReadOnlyList<Node> Children
) : Node(Position)
{
    public ActionPlan? Action { get; init; }

    /// <summary>Its name, where that is written out.</summary>
    public string? Name => Assignments.FirstOrDefault(each => each.Property.Name == "name")?.Written as string;

    /// <summary>What tells it from its like after an edit: its name, or else what it shows.</summary>
    public string Signature => $"{Type.Name} {Name ?? string.Join(' ', Shown)}";

    private IEnumerable<string> Shown =>
        Assignments
            .Where(each => each.Property.Name is "text" or "title" or "value" or "items")
            .Select(each => each.Attribute.Value);
}

internal sealed record RepeatNode(
    FilePosition Position,
    Expression Items,
    Variable Item,
    Variable Index,
    int? Limit,
    IReadOnlyList<Node> Children
) : Node(Position);

/// <summary>A property with its written value, or with the expression that it follows.</summary>
internal sealed record Assignment(WidgetProperty Property, Attr Attribute, object? Written, Expression? Bound);

/// <summary>What a control does. Its expressions read the control's value as <see cref="Value"/>.</summary>
internal sealed record ActionPlan(FilePosition Position, Variable Value, Action<Widget, Action<DataValue>> Trigger)
{
    public Expression? Confirm { get; init; }

    /// <summary>The word for no, and then for yes.</summary>
    public IReadOnlyList<string> Answers { get; init; } = [];

    public Action<DataValue>? Call { get; init; }

    public CommandPlan? Command { get; init; }

    public ServiceRequest? Request { get; init; }

    public MessagePlan? Message { get; init; }

    /// <summary>The message, or the request's body.</summary>
    public Expression? Payload { get; init; }

    public TimeSpan Timeout { get; init; }

    public Expression? Toast { get; init; }

    public string? Open { get; init; }

    public bool Back { get; init; }
}

internal sealed record CommandPlan(string Line, string Folder, IReadOnlyList<(string Name, Expression Value)> Environment);

internal enum RequestMethod
{
    Get,
    Post,
    Put,
    Patch,
    Delete,
}

internal sealed record MessagePlan(Variable Broker, string Topic, bool Retain);

/// <summary>An alert. Its <see cref="Condition"/>, as it is written, tells it from others after an edit.</summary>
internal sealed record AlertPlan(
    string Condition,
    Expression When,
    Expression Text,
    TimeSpan? Duration,
    bool KeepsAwake
);
