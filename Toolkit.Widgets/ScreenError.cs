namespace Toolkit.Widgets;

/// <summary>An exception that a screen contained, and where it came from.</summary>
public sealed class ScreenError
{
    internal ScreenError(Exception exception, Widget? widget) => (Exception, Widget) = (exception, widget);

    /// <summary>What was thrown.</summary>
    public Exception Exception { get; }

    /// <summary>The widget whose drawing, behaviour, schedule, tween or data threw. Null for input handlers and posted work.</summary>
    public Widget? Widget { get; }

    /// <summary>The widget, if known, and the exception with its stack.</summary>
    public override string ToString() => Widget is null ? $"{Exception}" : $"{Widget}: {Exception}";
}
