namespace Toolkit.Widgets;

/// <summary>
/// A titled, scrolling column of controls. A menu added to a menu becomes a row that opens it.
/// One that was opened, or pushed on a <see cref="ScreenStack"/>, ends with a row that goes back. It grows to fill its room.
/// </summary>
public sealed class Menu : Container
{
    private readonly Column _items = [];
    private readonly StatusBar _header = new();
    private readonly Button _back;
    private readonly ScrollView _scroll;
    private readonly ScreenStack _stack;
    private readonly List<Menu> _submenus = [];
    private Button? _opener;
    private Menu? _owner;
    private string? _backText;

    /// <summary>Creates a menu. With no title it has no header.</summary>
    public Menu(string? title = null)
    {
        _back = new Button(BackText, () => Opened()?.Pop()) { Arrow = -1, Visible = false };
        _scroll = [_items, _back];
        _stack = new ScreenStack(new Page(this) { _header, _scroll });
        Grow = 1;
        Title = title;
        Content = _items;
        AddPart(_stack);
    }

    /// <summary>The text of the header, and of the row that opens it.</summary>
    public string? Title
    {
        get => _header.Title;
        set
        {
            _header.Title = value;
            _header.Visible = !string.IsNullOrEmpty(value);
            _opener?.Text = value ?? "";
        }
    }

    /// <summary>The text of the row that goes back, here and in its submenus. The default is the screen's word.</summary>
    public string BackText
    {
        get => _backText ?? _owner?.BackText ?? Words.Back;
        set
        {
            _backText = value;
            foreach (Menu menu in Query<Menu>().Prepend(this))
                menu.OnWordsChanged();
        }
    }

    internal void CloseSubmenu() => _stack.PopToRoot();

    /// <inheritdoc/>
    protected override void OnAttached() => _back.Visible = Opened() is not null;

    /// <inheritdoc/>
    protected override void OnDestroy()
    {
        ForgetRemovedSubmenus();
        _submenus.ForEach(submenu => submenu.Destroy());
    }

    /// <inheritdoc/>
    protected override void OnWordsChanged() => _back.Text = BackText;

    /// <inheritdoc/>
    protected override void InsertItem(int index, Widget child)
    {
        Widget row = child is Menu submenu ? Adopt(submenu) : child;
        base.InsertItem(Math.Min(index, Children.Count), row);
    }

    /// <summary>Makes the row that opens a submenu.</summary>
    private Button Adopt(Menu submenu)
    {
        if (submenu.Leads(this))
            throw new InvalidOperationException($"{submenu} cannot go inside {this}, which is inside it. A widget tree has no cycles.");
        submenu._opener?.RemoveFromParent();
        submenu._owner = this;
        ForgetRemovedSubmenus();
        _submenus.Add(submenu);
        return submenu._opener = new Button(submenu.Title ?? "", () => _stack.Push(submenu)) { Arrow = 1 };
    }

    private void ForgetRemovedSubmenus() => _submenus.RemoveAll(submenu => submenu._opener?.Parent != _items);

    /// <summary>Whether a menu is this one or one of its submenus, at any depth.</summary>
    private bool Leads(Menu? menu) => menu is not null && (menu == this || Leads(menu._owner));

    /// <summary>The stack on which this menu covers another page.</summary>
    private ScreenStack? Opened()
    {
        for (Widget? parent = Parent; parent is not null; parent = parent.Parent)
        {
            if (parent is ScreenStack { Count: > 1 } stack && IsInside(stack.Top))
                return stack;
        }
        return null;
    }

    /// <summary>Leaves a few spare lines blank, because a sliver of one row looks like accents on the next.</summary>
    private sealed class Page(Menu menu) : Column
    {
        protected override void ArrangeChildren(Size size, LayoutChildren children)
        {
            int header = menu._header.Visible ? children[menu._header].Measure(size, Dimensions.Height).Height : 0;
            int row = Math.Max(1, menu._back.Font.LineHeight + menu._back.Padding.Vertical);
            if (header > 0 && size.Height < header + row)
            {
                // On a strip of glass the rows matter more than the title.
                children[menu._header].PlaceExactly(default);
                children[menu._scroll].Place(new Rect(size));
                return;
            }

            // A row may lose up to two lines below its baseline. Any more would cut its digits into others.
            int spare = Math.Max(0, size.Height - header) % row;
            int dispensable = Math.Min(2, menu._back.Font.Descent + menu._back.Padding.Bottom);
            base.ArrangeChildren(spare < row - dispensable ? size with { Height = size.Height - spare } : size, children);
        }
    }
}
