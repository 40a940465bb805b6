using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>
/// Shows the top page of a stack, and goes back on Cancel, or on Submit from a page with no controls. It grows to fill its room.
/// A covered page is out of the tree, so its schedules, bindings and behaviours pause.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "It is a stack of screens, though not a collection.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in the type of the transition.")]
public sealed class ScreenStack : Widget
{
    private readonly List<Entry> _pages = [];
    private readonly PageChange _change;

    /// <summary>Creates a stack with its bottom page.</summary>
    public ScreenStack(Widget home)
    {
        Grow = 1;
        _change = new PageChange(this);
        AddPart(home);
        _pages.Add(new Entry(home, null, default));
    }

    /// <summary>The number of pages, at least 1.</summary>
    public int Count => _pages.Count;

    /// <summary>The page that shows.</summary>
    public Widget Top => _pages[^1].Page;

    /// <summary>Whether a page is destroyed once it has been popped or replaced. Leave it off to push the same page again.</summary>
    public bool DestroyOnPop { get; set; }

    /// <summary>Covers the top page with another, and moves the focus into it.</summary>
    public void Push(Widget page, Transition transition = Transition.Slide) => Show(page, PageTransition.For(transition), replace: false);

    /// <summary>The same with a transition of your own, which also runs when the page is popped.</summary>
    public void Push(Widget page, PageTransition transition) => Show(page, transition, replace: false);

    /// <summary>Puts a page in place of the top one, even the bottom page, so that going back skips the old one.</summary>
    public void Replace(Widget page, Transition transition = Transition.Slide) => Show(page, PageTransition.For(transition), replace: true);

    /// <summary>The same with a transition of your own.</summary>
    public void Replace(Widget page, PageTransition transition) => Show(page, transition, replace: true);

    /// <summary>Uncovers the page below, and gives the focus back. False when only the bottom page is left.</summary>
    public bool Pop() => PopTo(Count - 1);

    /// <summary>Goes straight back to the bottom page. False when that already shows.</summary>
    public bool PopToRoot() => PopTo(1);

    /// <summary>For a Submit that nothing took, not even a handler above the stack. A lone button has no other way back.</summary>
    internal bool PopIfOnlyShowing() => FocusTargets.All(OnlyShows) && Pop();

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key) => (key == InputKey.Cancel || (key == InputKey.Submit && IsFocused)) && Pop();

    /// <inheritdoc/>
    protected override void OnChildrenChanged() => FocusableWhenEmpty = Count > 1;

    /// <inheritdoc/>
    protected override void OnDestroy() => _pages[..^1].ForEach(entry => entry.Page.Destroy());

    /// <summary>Whether a widget has the focus only so that it can be read, which leaves Submit free to go back.</summary>
    private bool OnlyShows(Widget target) => target == this || target is ScrollView or LogView or Carousel or ListView { TakesSubmit: false };

    private void Show(Widget page, PageTransition? transition, bool replace)
    {
        ArgumentNullException.ThrowIfNull(page);
        CheckThread();
        if (_pages.Exists(entry => entry.Page == page))
            throw new InvalidOperationException($"{page} is already on this stack. Pop back to it instead.");
        _change.Finish();
        Entry before = _pages[^1];
        Entry[] unchanged = [.. _pages];
        if (replace)
            _pages[^1] = before with { Page = page, Transition = transition };
        else
            _pages.Add(new Entry(page, transition, SaveFocus()));
        try
        {
            AddPart(page);
        }
        catch
        {
            _pages.Clear();
            _pages.AddRange(unchanged);
            throw;
        }

        // The page's own code may have moved on already.
        if (Top != page)
        {
            if (Top != before.Page)
                Drop(before.Page, popped: replace);
            return;
        }
        _change.Start(before.Page, page, transition, 1, () => Drop(before.Page, popped: replace));
        EnterFocus();
    }

    private bool PopTo(int count)
    {
        CheckThread();
        _change.Finish();
        if (count < 1 || count >= Count)
            return false;
        List<Entry> leaving = _pages[count..];
        _pages.RemoveRange(count, leaving.Count);
        AddPart(Top);
        _change.Start(leaving[^1].Page, Top, leaving[^1].Transition, -1, () => leaving.ForEach(entry => Drop(entry.Page, popped: true)));
        RestoreFocus(leaving[0].FocusBefore);
        return true;
    }

    private void Drop(Widget page, bool popped)
    {
        if (page.Parent is not null && page.Parent != this)
            return;
        if (popped && DestroyOnPop)
        {
            page.Destroy();
            return;
        }
        page.RemoveFromParent();
        if (!popped)
            return;

        // A jump to the root can leave a menu inside a submenu, where the next visit should not start.
        foreach (Menu menu in page.Query<Menu>().Prepend(page).OfType<Menu>())
            menu.CloseSubmenu();
    }

    private sealed record Entry(Widget Page, PageTransition? Transition, SavedFocus FocusBefore);
}
