using Microsoft.Extensions.Logging.Abstractions;
using Toolkit.Core;
using Toolkit.Markup;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>A screen file whose sources fail and recover, and which is edited while it runs, well and badly.</summary>
internal sealed class ScreenFileSubject : Subject, IDisposable
{
    /// <summary>Long enough for a page to turn, or a toast to go.</summary>
    private static readonly TimeSpan Transition = TimeSpan.FromSeconds(5);

    private readonly SourceClock _clock;
    private readonly Feed[] _feeds;
    private readonly ScreenAuthor _author;
    private readonly ScreenFile _file;
    private readonly ScreenView _view;
    private readonly SemaphoreSlim _reloaded = new(0);
    private readonly Deck<(Feed Feed, Fault Fault)> _faults;
    private readonly Deck<Action> _events;

    public ScreenFileSubject(Rig rig)
        : base(rig)
    {
        _clock = new SourceClock(rig.Clock);
        _feeds = [new FileFeed(rig), new CommandFeed(rig), new HttpFeed(rig), new StdinFeed(rig), new MqttFeed(rig)];
        foreach (Feed feed in _feeds)
            feed.Mend();
        _author = new ScreenAuthor(rig, _feeds);
        _author.SaveFont();
        _author.SaveGoodEdit();
        _file = ScreenFile.Load(_author.Path, new() { AllowCommands = true, Clock = _clock, Logger = NullLogger.Instance });
        _file.Reloaded += () => _reloaded.Release();
        _view = _file.CreateView();
        _faults = new(rig.Random, [.. _feeds.SelectMany(feed => feed.Faults.Select(fault => (feed, fault)))]);
        _events = new Deck<Action>(rig.Random, [.. Enumerable.Repeat(BreakFeed, 4), EditWell, EditBadly, .. Enumerable.Repeat(() => { }, 10)]);
    }

    public override TimeSpan LongestRest => TimeSpan.FromHours(4);

    private Label? EditionLabel => _view.Find<Label>("edition");

    public override void Start()
    {
        Rig.Tester.Root.Add(_view);
        foreach (Feed feed in _feeds)
            ExpectOnGlass(feed);
    }

    /// <summary>Sources work in real time, so the clock waits for them before it fires each of their timers.</summary>
    public override void Advance(TimeSpan time)
    {
        do
        {
            _clock.WaitFor(_feeds);
            TimeSpan step = _clock.UntilNextTimer(time);
            base.Advance(step);
            time -= step;
        } while (time > TimeSpan.Zero);
        _clock.WaitFor(_feeds);
    }

    public override void Disturb() => _events.Deal()();

    public override void Calm()
    {
        foreach (Feed feed in _feeds.Where(feed => feed.Fault != Fault.None))
            Mend(feed);
    }

    public override void Finish()
    {
        Calm();
        _file.Dispose();
        SoakFailure.Unless(Rig.Eventually(() => _clock.IsIdle), "The file was disposed, and its sources still have timers.");
    }

    public void Dispose()
    {
        _file.Dispose();
        foreach (IDisposable feed in _feeds.OfType<IDisposable>())
            feed.Dispose();
    }

    /// <summary>Some are left broken, so that faults overlap with each other, with reloads and with rests.</summary>
    private void BreakFeed()
    {
        (Feed feed, Fault fault) = _faults.Deal();
        Mend(feed);
        feed.Break(fault);
        Advance(feed.TimeToNotice);
        ExpectInLabel(feed, stale: feed.Fails);
        Rig.Count($"{feed.Name}: {fault}");
        if (!Rig.OneIn(4))
            Mend(feed);
    }

    private void Mend(Feed feed)
    {
        // A reading that hangs must run out first, since the clock could not tell it from one that is under way.
        while (_clock.IsHanging(feed))
            Advance(feed.Timeout);
        feed.Mend();
        Advance(feed.TimeToNotice);
        ExpectOnGlass(feed);
        Rig.Count("fresh values read off the glass");
    }

    private void EditWell()
    {
        Feed? replaced = Rig.OneIn(2) ? _feeds[Rig.Random.Next(_feeds.Length)] : null;
        replaced?.Redefine();
        Label? before = EditionLabel;
        _author.SaveGoodEdit();
        AwaitReload();
        SoakFailure.Unless(_file.Errors.Count == 0, $"A good edit was refused: {string.Join(' ', _file.Errors)}");
        SoakFailure.Unless(StepUntil(() => EditionLabel != before), "A good edit did not reach the screen.");
        foreach (Feed feed in _feeds)
            ExpectInLabel(feed, stale: null);
        ExpectOnGlass(_author.Edition, "a good edit");
        Rig.Count(replaced is null ? "good edits" : "good edits that replace a source");
    }

    private void EditBadly()
    {
        Label? before = EditionLabel;
        string how = _author.SaveBadEdit();
        AwaitReload();
        SoakFailure.Unless(_file.Errors.Count > 0, $"An edit with {how} gave no error.");
        ExpectOnGlass(_author.Edition, $"an edit with {how}");
        SoakFailure.Unless(EditionLabel == before, $"An edit with {how} replaced the widgets.");
        Mend(_feeds[Rig.Random.Next(_feeds.Length)]);
        Rig.Count($"bad edits with {how}");
    }

    private void AwaitReload() => SoakFailure.Unless(_reloaded.Wait(Rig.Patience), "A saved file was not reloaded.");

    /// <summary>No fake time passes, so a source that is late stays late.</summary>
    private bool StepUntil(Func<bool> condition) =>
        Rig.Eventually(() =>
        {
            Rig.Tester.Advance(TimeSpan.Zero);
            return condition();
        });

    private void ExpectInLabel(Feed feed, bool? stale)
    {
        Label label = _view.Find<Label>(feed.Name)!;
        bool shown = StepUntil(() => label.Text == feed.Expected && label.IsStale == (stale ?? label.IsStale));
        SoakFailure.Unless(
            shown,
            $"The source '{feed.Name}' (fault: {feed.Fault}) should show '{feed.Expected}' (stale: {stale}), "
                + $"and shows '{label.Text}' (stale: {label.IsStale})."
        );
    }

    private void ExpectOnGlass(Feed feed)
    {
        ExpectInLabel(feed, stale: false);
        ExpectOnGlass(feed.Expected, $"'{feed.Name}' recovered", page: Array.IndexOf(_feeds, feed));
    }

    /// <summary>Backs out of whatever the random input has opened, as a user would, and reads the panel.</summary>
    private void ExpectOnGlass(string text, string after, int? page = null)
    {
        const int MostTries = 6;
        for (int tries = 0; !GlassCheck.Reads(Rig.Tester.Capture(), text); tries++)
        {
            if (tries == MostTries)
                throw new SoakFailure($"After {after}, '{text}' is not on the glass:\n{Rig.Tester.Capture().ToAscii()}");
            Rig.Tester.Press(InputKey.Cancel);
            if (page is { } index)
                _view.Find<Carousel>("pages")!.Index = index;
            Advance(Transition);
        }
        GlassCheck.IsFresh(Rig.Tester, after);
    }
}
