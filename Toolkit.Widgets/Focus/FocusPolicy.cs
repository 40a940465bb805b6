namespace Toolkit.Widgets;

/// <summary>
/// Decides where a key moves the focus inside a widget: see <see cref="Widget.FocusPolicy"/>. With none, a knob goes
/// through the tree's order, and arrows go by position.
/// </summary>
public abstract class FocusPolicy
{
    /// <summary>Arrows go through the tree's order too.</summary>
    public static FocusPolicy InOrder { get; } = new InOrderFocus();

    /// <summary>Chooses the widget to focus. Null leaves it to the policies further out.</summary>
    /// <param name="current">The widget that has the focus.</param>
    /// <param name="key">An arrow, Next, Previous or Cycle, which no widget has handled.</param>
    /// <param name="targets">What can take the focus in the policy's widget, in the tree's order. Do not keep the list.</param>
    public abstract Widget? Move(Widget current, InputKey key, IReadOnlyList<Widget> targets);

    /// <summary>1 for a key that goes on through the order, and -1 for one that goes back.</summary>
    internal static int StepOf(InputKey key, Widget widget) =>
        key is InputKey.Left or InputKey.Right && widget.RightToLeft ? -key.FocusStep() : key.FocusStep();

    /// <summary>The target before or after the current one, or null at the end.</summary>
    internal static Widget? Neighbour(Widget current, int step, IReadOnlyList<Widget> targets)
    {
        for (int i = 0; i < targets.Count; i++)
        {
            if (targets[i] == current)
                return (uint)(i + step) < targets.Count ? targets[i + step] : null;
        }
        return null;
    }

    private sealed class InOrderFocus : FocusPolicy
    {
        public override Widget? Move(Widget current, InputKey key, IReadOnlyList<Widget> targets) =>
            Neighbour(current, StepOf(key, current), targets);
    }
}
