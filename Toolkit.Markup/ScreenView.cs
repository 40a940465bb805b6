namespace Toolkit.Markup;

/// <summary>Shows a <see cref="ScreenFile"/>, and grows to fill its room. In a style sheet it is <c>Screen</c>.</summary>
public sealed class ScreenView : Widget
{
    private readonly ScreenFile _file;
    private BuiltScreen _built;
    private volatile Screen? _screen;

    internal ScreenView(ScreenFile file)
    {
        _file = file;
        _built = new BuiltScreen(file.Plan, file.Context);
        Grow = 1;
        Theme = _built.Plan.Theme;
        AddPart(_built.Stack);
    }

    /// <summary>Raised on the screen's thread when a reload has replaced its widgets. Find again any that you keep.</summary>
    public event Action? Reloaded;

    /// <summary>As <see cref="Widget.Q"/>, but it also finds widgets on pages and submenus that are not open.</summary>
    public T? Find<T>(string name)
        where T : Widget =>
        _built.Pages.Widgets.Select(built => built.Widget).OfType<T>().FirstOrDefault(widget => widget.Name == name);

    /// <summary>Where each widget that the file made is written.</summary>
    internal IReadOnlyDictionary<Widget, FilePosition> GetPositions()
    {
        Dictionary<Widget, FilePosition> positions = [];
        foreach (BuiltWidget built in _built.Pages.Widgets)
        {
            positions[built.Widget] = built.Node.Position;
            positions[built.Placed] = built.Node.Position;
        }
        return positions;
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        _screen = Screen;
        _file.Reloaded += PostRefresh;
        if (ReferenceEquals(_built.Plan, _file.Plan))
            Start();
        else
            Refresh();
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _screen = null;
        _file.Reloaded -= PostRefresh;
        _built.Detach();
    }

    /// <inheritdoc/>
    protected override void OnDestroy() => _built.Destroy();

    private void PostRefresh() => _screen?.Post(Refresh);

    private void Start()
    {
        _built.Attach(Screen!);
        _file.StartSources();
    }

    private void Refresh()
    {
        ScreenPlan plan = _file.Plan;
        if (Screen is null || ReferenceEquals(plan, _built.Plan))
            return;
        BuiltScreen old = _built;
        var next = new BuiltScreen(plan, _file.Context);
        var kept = new KeptState(old, next);
        kept.RestoreContents();
        old.Destroy();

        _built = next;
        Theme = plan.Theme;
        AddPart(next.Stack);
        kept.RestorePlace();
        Start();

        // Whoever saved the file wants to see it.
        Screen.Care.Wake();
        Reloaded?.Invoke();
    }
}
