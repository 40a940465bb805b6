namespace Toolkit.Widgets;

/// <summary>A widget whose content is not made of widgets, and which lists that content for the simulator's inspector.</summary>
public interface IInspectable
{
    /// <summary>Gives the rows to show under the widget, parents first. It is called on the screen's thread.</summary>
    IEnumerable<InspectorRow> Inspect();
}

/// <summary>One line of the simulator's inspector.</summary>
/// <param name="Depth">How far it is indented under its widget, from 1.</param>
/// <param name="Title">What it is.</param>
/// <param name="Text">What to show beside that.</param>
/// <param name="Bounds">Where it is in the widget's content. Empty when it does not show.</param>
public readonly record struct InspectorRow(int Depth, string Title, string Text, Rect Bounds);
