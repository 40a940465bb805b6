using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>
/// A node of the retained tree. To make your own, override <see cref="Measure"/> and <see cref="Draw"/>,
/// or add parts with <see cref="AddPart"/> and override <see cref="ArrangeChildren"/>.
/// Once its screen runs, only that screen's thread may change it.
/// </summary>
public abstract partial class Widget
{
    /// <summary>The deepest that widgets can nest.</summary>
    public const int MaxDepth = 64;

    private static readonly List<Widget> NoChildren = [];

    /// <summary>The widget that holds this one.</summary>
    public Widget? Parent { get; private set; }

    /// <summary>The screen that shows this widget, or null while it is in no screen's tree.</summary>
    public Screen? Screen { get; private set; }

    internal List<Widget> ChildList { get; private set; } = NoChildren;

    /// <summary>What the inspector shows beside the type.</summary>
    internal virtual string? Summary => null;

    /// <summary>The first widget below this one of a type, and with the name and class if given. Null when there is none.</summary>
    public T? Q<T>(string? name = null, string? className = null)
        where T : Widget => Query<T>(name, className) is [T first, ..] ? first : null;

    /// <summary>As <see cref="Q"/>, but a miss throws <see cref="InvalidOperationException"/>.</summary>
    public T Require<T>(string? name = null, string? className = null)
        where T : Widget =>
        Q<T>(name, className)
        ?? throw new InvalidOperationException(
            $"There is no {typeof(T).Name}{(name is null ? "" : $" named '{name}'")}{(className is null ? "" : $" of class '{className}'")} in {this}. Add it first, or use Q."
        );

    /// <summary>Every widget below this one of a type, and with the name and class if given, in tree order.</summary>
    public IReadOnlyList<T> Query<T>(string? name = null, string? className = null)
        where T : Widget =>
        [
            .. Subtree()
                .Skip(1)
                .OfType<T>()
                .Where(widget => (name is null || widget.Name == name) && (className is null || widget.HasClass(className))),
        ];

    /// <summary>Takes the widget out of its parent. Its schedule, bindings and behaviours pause until it is added again.</summary>
    public void RemoveFromParent() => Parent?.RemoveChild(this);

    /// <summary>Whether it is this widget, or anywhere below it.</summary>
    public bool IsInside(Widget ancestor)
    {
        Widget? widget = this;
        while (widget is not null && widget != ancestor)
            widget = widget.Parent;
        return widget is not null;
    }

    /// <summary>Removes the widget, and destroys the behaviours and tweens in it and below it.</summary>
    public void Destroy() => Destroy(Screen);

    /// <summary>The type, and the name if it has one.</summary>
    public override string ToString() => Name is null ? GetType().Name : $"{GetType().Name} '{Name}'";

    /// <summary>Called when the widget has joined a screen's tree.</summary>
    protected virtual void OnAttached() { }

    /// <summary>Called when the widget has left a screen's tree.</summary>
    protected virtual void OnDetached() { }

    /// <summary>Called by <see cref="Destroy()"/>. Destroy here any widgets that this one keeps outside the tree.</summary>
    protected virtual void OnDestroy() { }

    /// <summary>Called when a child or part has been added or removed.</summary>
    protected virtual void OnChildrenChanged() { }

    /// <summary>Adds a child of the widget's own making, and returns it. Its <see cref="RemoveFromParent"/> takes it out.</summary>
    protected T AddPart<T>(T part)
        where T : Widget
    {
        InsertChild(int.MaxValue, part);
        return part;
    }

    /// <summary>Throws if the screen is running on another thread. Call it before changing anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected internal void CheckThread() => Screen?.CheckThread(this);

    /// <summary>For a setter: checks the thread and stores the value. False when the value is the same.</summary>
    protected bool Set<T>(ref T field, T value)
    {
        CheckThread();
        if (EqualityComparer<T>.Default.Equals(field, value))
            return false;
        field = value;
        return true;
    }

    /// <summary>For a setter: checks the thread, stores the value and repaints. False, with no repaint, when the value is the same.</summary>
    protected bool SetAndRepaint<T>(ref T field, T value)
    {
        if (!Set(ref field, value))
            return false;
        MarkDirtyRepaint();
        return true;
    }

    /// <summary>With a screen, what a handler throws is reported there.</summary>
    internal void Destroy(Screen? reporter)
    {
        RemoveFromParent();
        foreach (Widget widget in Subtree())
        {
            foreach (Behaviour behaviour in widget._attachments?.OfType<Behaviour>() ?? [])
                behaviour.Destroy();
            foreach (Tween tween in widget._attachments?.OfType<Tween>() ?? [])
                tween.Cancel();
            if (reporter is null)
                widget.OnDestroy();
            else
                reporter.Guard(widget.OnDestroy, widget);
        }
    }

    /// <summary>This widget and all below it, as a snapshot that handlers cannot disturb.</summary>
    internal List<Widget> Subtree(List<Widget>? into = null)
    {
        (into ??= []).Add(this);
        foreach (Widget child in ChildList)
            child.Subtree(into);
        return into;
    }

    internal void AddChild(Widget child) => InsertChild(int.MaxValue, child);

    internal void InsertChild(int index, Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        CheckThread();
        if (IsInside(child))
            throw new InvalidOperationException($"{child} cannot go inside {this}, which is inside it. A widget tree has no cycles.");
        if (Depth() + child.Levels() > MaxDepth)
            throw new InvalidOperationException($"Adding {child} would nest widgets more than {MaxDepth} deep. Flatten the tree.");
        child.RemoveFromParent();
        if (child.Parent is not null)
            throw new InvalidOperationException($"{child} was added elsewhere while it was being moved. Move it from one place only.");

        if (ChildList == NoChildren)
            ChildList = [];
        ChildList.Insert(Math.Min(index, ChildList.Count), child);
        child.Parent = this;
        ChildrenChanged();
        if (Screen is { } screen)
            child.Attach(screen);
    }

    internal bool RemoveChild(Widget child)
    {
        CheckThread();
        if (child.Parent != this)
            return false;
        if (child == Screen?.Root)
            throw new InvalidOperationException("A screen's Root cannot be removed or moved. Change its children instead.");
        child.MarkDirtyRepaint();
        Screen?.Focus.Removing(child);
        ChildList.RemoveAt(ChildList.LastIndexOf(child));
        child.Parent = null;
        child._bounds = default;
        child._concealed = false;
        child.Inert = false;
        ChildrenChanged();
        child.Detach();
        return true;
    }

    // The whole subtree is linked before anyone is told, because a handler may query or change it.
    internal void Attach(Screen screen)
    {
        List<Widget> widgets = Subtree();
        foreach (Widget widget in widgets)
        {
            widget.Screen = screen;
            widget.ForgetLayout();
        }
        Restyle();
        foreach (Widget widget in widgets)
        {
            widget.Reword(screen);
            widget.Announce(screen);
        }
    }

    internal void Detach()
    {
        if (Screen is not { } screen)
            return;
        screen.Focus.Leaving(this);
        List<Widget> widgets = Subtree();
        foreach (Widget widget in widgets)
            widget.Screen = null;
        foreach (Widget widget in widgets)
            widget.Announce(screen);
    }

    private void ChildrenChanged()
    {
        _paintIndex = null;
        MarkDirtyLayout();
        Screen?.Focus.MarkStale();
        try
        {
            OnChildrenChanged();
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
        }
    }

    /// <summary>The screen's own layer is not counted.</summary>
    private int Depth() => Parent is null ? (this is ScreenLayers ? 0 : 1) : Parent.Depth() + 1;

    private int Levels() => 1 + (ChildList.Count == 0 ? 0 : ChildList.Max(child => child.Levels()));
}
