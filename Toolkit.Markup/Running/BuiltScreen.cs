namespace Toolkit.Markup;

/// <summary>What a file's screens share while it is open.</summary>
internal sealed record RunContext(
    WidgetCatalog Catalog,
    TimeProvider Clock,
    Action<FilePosition, string> Report,
    CancellationToken Closing
);

/// <summary>The widgets of one version of a file on one screen, with their data, questions and alerts.</summary>
internal sealed class BuiltScreen
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly RunContext _context;
    private readonly Scope _scope;
    private readonly Inbox _inbox = new();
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
        Pages = new BuiltPages(
            builder.BuildPage(plan.Home, _scope),
            plan.Pages.ToDictionary(page => page.Key, page => builder.BuildPage(page.Value, _scope), StringComparer.OrdinalIgnoreCase)
        );
        Alerts = [.. plan.Alerts.Select(alert => new AlertWatcher(alert, plan.Theme))];
        foreach (AlertWatcher alert in Alerts)
            alert.Bind(_scope);
    }

    public ScreenPlan Plan { get; }

    public BuiltPages Pages { get; }

    public ScreenStack Stack => Pages.Stack;

    public IReadOnlyList<AlertWatcher> Alerts { get; }

    public WidgetCatalog Catalog => _context.Catalog;

    public TimeProvider Clock => _context.Clock;

    public CancellationToken Closing => _context.Closing;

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
        Pages.Destroy();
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

    private static DateTimeOffset WholeSecond(DateTimeOffset time) => time.AddTicks(-(time.Ticks % Second.Ticks));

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
