namespace Toolkit.Widgets;

/// <summary>Empty room that grows, to push its neighbours apart.</summary>
public sealed class Spacer : Widget
{
    /// <summary>Creates a spacer with a <see cref="Widget.Grow"/> of 1.</summary>
    public Spacer() => Grow = 1;
}
