namespace Toolkit.Markup;

/// <summary>What a file's screens share while it is open.</summary>
internal sealed record RunContext(
    WidgetCatalog Catalog,
    TimeProvider Clock,
    Action<FilePosition, string> Report,
    CancellationToken Closing
);

/// <summary>The widgets of one version of a file on one screen, with their data, pages and alerts.</summary>
internal sealed class BuiltScreen
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly RunContext _context;
    private readonly Scope _scope;
    private readonly Inbox _inbox = new();
    private readonly BuiltWidget _home;
    private readonly Dictionary<string, BuiltWidget> _pages = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Name, ScreenStack Stack)> _opened = [];
    private readonly Slot? _now;
    private ScheduledItem? _tick;
    private Dialog? _question;
    private Action? _restoreTheme;

    /// <summary>The last that it was on. An action may end after a reload has taken it off.</summary>
    private Screen? _screen;

    public BuiltScreen(ScreenPlan plan, RunContext context, bool isTrial = false)
    {
        Plan = plan;
        _context = context;
        _scope = new Scope(context.Clock);
        foreach ((Variable variable, Cell cell) in isTrial ? [] : plan.Cells.AsEnumerable())
            _inbox.Add(cell, _scope.Declare(variable, cell.Current));
        _now = plan.Now is null ? null : _scope.Declare(plan.Now, new Reading(WholeSecond(context.Clock.GetLocalNow())));
        _now?.IsClock = true;

        var builder = new WidgetBuilder(this, context.Report, isTrial);
        _home = builder.BuildPage(plan.Home, _scope);
        foreach ((string name, WidgetNode page) in plan.Pages)
            _pages[name] = builder.BuildPage(page, _scope);
        Stack = new ScreenStack(_home.Widget);
        Alerts = [.. plan.Alerts.Select(alert => new AlertWatcher(alert, plan.Theme))];
        foreach (AlertWatcher alert in Alerts)
            alert.Bind(_scope);
    }

    public ScreenPlan Plan { get; }

    public ScreenStack Stack { get; }

    public IReadOnlyList<AlertWatcher> Alerts { get; }

    public WidgetCatalog Catalog => _context.Catalog;

    public TimeProvider Clock => _context.Clock;

    public CancellationToken Closing => _context.Closing;

    /// <summary>In the order of the file, with the pages last.</summary>
    public IEnumerable<BuiltWidget> Widgets => _pages.Values.Prepend(_home).SelectMany(page => page.WithDescendants());

    /// <summary>The pages that are open, lowest first.</summary>
    public IReadOnlyList<(string Name, ScreenStack Stack)> OpenPages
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
    private ScreenStack TopStack => OpenPages is [.., var top] ? top.Stack : Stack;

    public void Report(FilePosition position, string message) => _context.Report(position, message);

    public void Attach(Screen screen)
    {
        _screen = screen;
        if (Plan.BaseTheme == BaseTheme.Sans || Plan.FallbackFont is not null)
        {
            Theme before = screen.Theme;
            _restoreTheme = () => screen.Theme = before;
            Theme theme = Plan.BaseTheme == BaseTheme.Sans ? Theme.Sans(screen) : before;
            screen.Theme = Plan.FallbackFont is { } fallback ? theme.WithFonts(font => font.WithFallback(fallback)) : theme;
        }
        _inbox.Open(screen);
        if (_now is not null)
            Tick();
        foreach (AlertWatcher alert in Alerts)
            alert.Attach(screen);
    }

    public void Detach()
    {
        _restoreTheme?.Invoke();
        _restoreTheme = null;
        _inbox.Close();
        _tick?.Cancel();
        _question?.RemoveFromParent();
        foreach (AlertWatcher alert in Alerts)
            alert.Attach(null);
    }

    public void Destroy()
    {
        Detach();
        _scope.End();
        Stack.Destroy();
        foreach (BuiltWidget page in _pages.Values.Where(page => page.Widget.Parent is null))
            page.Widget.Destroy();
    }

    /// <summary>No comes first and has the focus, so that a double press does no harm.</summary>
    public async Task<bool> ConfirmAsync(string question, IReadOnlyList<string> answers)
    {
        if (Stack.Screen is not { } screen)
            return false;
        _question = new Dialog(question, answers) { Theme = Plan.Theme };
        return await _question.ShowAsync(screen).ConfigureAwait(true) == 1;
    }

    public void ShowToast(string message, TimeSpan? duration)
    {
        if (_screen is not null)
            new Toast(message) { Theme = Plan.Theme }.Show(_screen, duration);
    }

    /// <summary>An exception of the program's own code goes where those of its handlers do.</summary>
    public void ReportError(Exception error) => _screen?.ReportError(error);

    public void GoBack(ScreenStack? stack) => (stack ?? TopStack).Pop();

    /// <summary>Opens a page, or turns the carousels that hold a widget to it.</summary>
    public void Open(string name, ScreenStack? stack, Transition transition = Transition.Slide)
    {
        if (!_pages.TryGetValue(name, out BuiltWidget? page))
        {
            if (
                Widgets.FirstOrDefault(built => name.Equals(built.Widget.Name, StringComparison.OrdinalIgnoreCase)) is
                { } found
            )
                Reveal(found.Widget);
            return;
        }
        if (OpenPages.FirstOrDefault(entry => _pages[entry.Name] == page).Stack is { } holder)
        {
            while (holder.Top != page.Widget && holder.Pop()) { }
            return;
        }

        stack ??= TopStack;
        _opened.Add((name, stack));
        stack.Push(page.Widget, transition);
    }

    private static DateTimeOffset WholeSecond(DateTimeOffset time) => time.AddTicks(-(time.Ticks % Second.Ticks));

    private void Reveal(Widget widget)
    {
        if (widget.IsInside(_home.Widget))
            Stack.PopToRoot();
        for (Widget inner = widget; inner.Parent is { } parent; inner = parent)
        {
            if (parent is Carousel carousel)
                carousel.Index = carousel.Children.ToList().IndexOf(inner);
        }
        widget.Focus();
    }

    /// <summary>Each tick is booked for the start of the next second, so that seconds turn on time.</summary>
    private void Tick()
    {
        DateTimeOffset now = Stack.Screen!.Time.LocalNow;
        var reading = new Reading(WholeSecond(now));
        if (reading != _now!.Reading)
            _inbox.Set(_now, reading);
        _tick = Stack.Schedule.After(WholeSecond(now) + Second - now, Tick);
    }
}
