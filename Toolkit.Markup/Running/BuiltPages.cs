namespace Toolkit.Markup;

/// <summary>A screen's home and its named pages, and the ways between them.</summary>
internal sealed class BuiltPages(BuiltWidget home, IReadOnlyDictionary<string, BuiltWidget> named)
{
    private readonly List<(string Name, ScreenStack Stack)> _opened = [];

    /// <summary>Holds the home, and the pages that no inner stack opened.</summary>
    public ScreenStack Stack { get; } = new(home.Widget);

    /// <summary>In the order of the file, with the pages last.</summary>
    public IEnumerable<BuiltWidget> Widgets => named.Values.Prepend(home).SelectMany(page => page.WithDescendants());

    /// <summary>The pages that are open, lowest first.</summary>
    public IReadOnlyList<(string Name, ScreenStack Stack)> Opened
    {
        get
        {
            // A stack keeps its pages to itself, but only ever loses them from the top.
            for (int i = _opened.Count - 1; i >= 0; i--)
            {
                ScreenStack stack = _opened[i].Stack;
                if (_opened.Count(entry => entry.Stack == stack) >= stack.Count)
                    _opened.RemoveAt(i);
            }
            return _opened;
        }
    }

    /// <summary>Where the newest page is. Its own controls open further pages there.</summary>
    private ScreenStack TopStack => Opened is [.., var top] ? top.Stack : Stack;

    public void GoBack(ScreenStack? stack) => (stack ?? TopStack).Pop();

    /// <summary>Opens a page, or turns the carousels that hold a widget to it.</summary>
    public void Open(string name, ScreenStack? stack, Transition transition = Transition.Slide)
    {
        if (!named.TryGetValue(name, out BuiltWidget? page))
        {
            if (
                Widgets.FirstOrDefault(built => name.Equals(built.Widget.Name, StringComparison.OrdinalIgnoreCase)) is
                { } found
            )
                Reveal(found.Widget);
            return;
        }
        if (Opened.FirstOrDefault(entry => named[entry.Name] == page).Stack is { } holder)
        {
            while (holder.Top != page.Widget && holder.Pop()) { }
            return;
        }

        stack ??= TopStack;
        _opened.Add((name, stack));
        stack.Push(page.Widget, transition);
    }

    public void Destroy()
    {
        Stack.Destroy();
        foreach (BuiltWidget page in named.Values.Where(page => page.Widget.Parent is null))
            page.Widget.Destroy();
    }

    private void Reveal(Widget widget)
    {
        if (widget.IsInside(home.Widget))
            Stack.PopToRoot();
        for (Widget inner = widget; inner.Parent is { } parent; inner = parent)
        {
            if (parent is Carousel carousel)
                carousel.Index = carousel.Children.ToList().IndexOf(inner);
        }
        widget.Focus();
    }
}
