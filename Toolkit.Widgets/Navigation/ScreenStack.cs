using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>
/// Shows the top page of a stack, and goes back on Cancel, or on Submit from a page with no controls. It grows to fill its room.
/// A covered page is out of the tree, so its schedules, bindings and behaviours pause.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is a stack of screens, though not a collection.")]
public sealed class ScreenStack : Widget
{
    private readonly List<Entry> _pages = [];
    private readonly PageChange _change;

    /// <summary>Creates a stack with its bottom page.</summary>
    public ScreenStack(Widget home)
    {
        (Grow, _change) = (1, new PageChange(this));
        AddPart(home);
        _pages.Add(new Entry(home, Transition.None, null));
    }

    /// <summary>The number of pages, at least 1.</summary>
    public int Count => _pages.Count;

    /// <summary>The page that shows.</summary>
    public Widget Top => _pages[^1].Page;

    /// <summary>Covers the top page with another, and moves the focus into it.</summary>
    public void Push(Widget page, Transition transition = Transition.Slide)
    {
        ArgumentNullException.ThrowIfNull(page);
        CheckThread();
        if (_pages.Exists(entry => entry.Page == page))
            throw new InvalidOperationException($"{page} is already on this stack. Pop back to it instead.");
        _change.Finish();
        Widget covered = Top;
        _pages.Add(new Entry(page, transition, Screen?.Focused));
        try
        {
            AddPart(page);
        }
        catch
        {
            _pages.RemoveAt(Count - 1);
            throw;
        }

        // The page's own code may have popped it already.
        if (Top == covered)
            return;
        Leave(covered, transition, 1);
        Screen?.Focus.Enter(this);
    }

    /// <summary>Uncovers the page below, and gives the focus back. False when only the bottom page is left.</summary>
    public bool Pop()
    {
        CheckThread();
        if (Count == 1)
            return false;
        _change.Finish();
        Entry leaving = _pages[^1];
        _pages.RemoveAt(Count - 1);
        AddPart(Top);
        Leave(leaving.Page, leaving.Transition, -1);
        Screen?.Focus.TrySet(leaving.FocusBefore);
        return true;
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key) => (key == InputKey.Cancel || (key == InputKey.Submit && IsFocused)) && Pop();

    /// <inheritdoc/>
    protected override void OnChildrenChanged() => FocusableWhenEmpty = Count > 1;

    /// <inheritdoc/>
    protected override void OnDestroyed() => _pages[..^1].ForEach(entry => entry.Page.Destroy());

    private void Leave(Widget page, Transition transition, int direction) => _change.Start(page, Top, transition, direction, () => RemoveChild(page));

    private sealed record Entry(Widget Page, Transition Transition, Widget? FocusBefore);
}
