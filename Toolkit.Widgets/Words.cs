namespace Toolkit.Widgets;

/// <summary>Every word that the built-in widgets say. To translate them, set <see cref="Screen.Words"/>.</summary>
public sealed record Words
{
    internal static readonly Words English = new();

    /// <summary>The row that leaves a menu.</summary>
    public string Back { get; init; } = "Back";

    /// <summary>The button of a dialog that was given none.</summary>
    public string Ok { get; init; } = "OK";

    /// <summary>A switch that is on, in the inspector and wherever you spell it out.</summary>
    public string On { get; init; } = "On";

    /// <summary>A switch that is off.</summary>
    public string Off { get; init; } = "Off";

    /// <summary>What an empty list says.</summary>
    public string Empty { get; init; } = "(empty)";

    /// <summary>The end of a chart's time axis.</summary>
    public string Now { get; init; } = "now";
}
