using System.Collections;

namespace Toolkit.Tests.Widgets;

public sealed class RuntimeTests : IDisposable
{
    private readonly ScreenTester _tester = new(
        OneBit,
        new()
        {
            Care = CarePolicy.Off,
            FrameRate = 25,
            Refresh = TimeSpan.Zero,
        }
    );
    private readonly List<string> _log = [];
    private readonly Label _label;

    public RuntimeTests() => _label = _tester.Root.Add(new Label());

    private FrameTime Time => _tester.Screen.Time;

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void Messages_come_in_Unitys_order()
    {
        Recorder recorder = _label.AddBehaviour(new Recorder(_log));
        _tester.Advance(Seconds(0.04));
        recorder.Enabled = false;
        recorder.Enabled = true;
        _label.Destroy();
        Assert.Equal(
            "Awake OnEnable Start routine Update LateUpdate FixedUpdate FixedUpdate Update routine LateUpdate OnDisable OnEnable OnDisable OnDestroy",
            string.Join(' ', _log)
        );
    }

    [Fact]
    public void A_disabled_behaviour_wakes_but_does_not_start_and_one_off_screen_does_neither()
    {
        _label.AddBehaviour(new Recorder(_log) { Enabled = false });
        new Label().AddBehaviour(new Recorder(_log));
        _tester.Advance(Seconds(1));
        Assert.Equal(["Awake"], _log);
    }

    [Fact]
    public void Coroutines_wait_nest_survive_disabling_and_end_with_their_widget()
    {
        Idle host = _label.AddBehaviour(new Idle());
        bool open = false;
        Coroutine coroutine = host.StartCoroutine(Outer());
        host.Enabled = false;
        _tester.Advance(Seconds(3));
        Assert.InRange(Time.FrameCount, 1, 8);
        open = true;
        _tester.Advance(Seconds(1));
        _label.RemoveFromParent();
        Assert.Equal(["start 0", "inner 1", "tween 3", "open 3", "finally 4"], _log);
        Assert.False(coroutine.IsRunning);

        IEnumerator Outer()
        {
            try
            {
                Note("start");
                yield return Inner();
                yield return _label.Animate().Wait(Seconds(1.9));
                Note("tween");
                yield return new WaitUntil(() => open);
                Note("open");
                yield return new WaitForSecondsRealtime(100);
                Note("never");
            }
            finally
            {
                Note("finally");
            }
        }

        IEnumerator Inner()
        {
            yield return new WaitForSeconds(1);
            Note("inner");
        }

        void Note(string what) => _log.Add($"{what} {Time.Time:0}");
    }

    [Fact]
    public void Time_scales_stays_exact_for_years_and_ignores_the_wall_clock()
    {
        Time.TimeScale = 0.5;
        _tester.Advance(Seconds(4));
        Time.TimeScale = 1;
        _tester.SetWallClock(DateTimeOffset.UnixEpoch);
        _tester.Advance(TimeSpan.FromDays(3650));
        Assert.Equal(1 / 3.0, Time.DeltaTime, 6);
        _tester.Advance(TimeSpan.FromMilliseconds(1));
        Assert.Equal((0.001, 3650 * 86_400 + 2.001, 3650 * 86_400 + 4.001), (Time.DeltaTime, Time.Time, Time.UnscaledTime));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void A_tweens_position_depends_on_time_and_not_on_frames(int frameRate)
    {
        _tester.Screen.FrameRate = frameRate;
        double value = -1;
        Tween tween = _label
            .Animate()
            .To(0, 10, Seconds(1), x => value = x, Ease.Linear)
            .Call(() => _log.Add("call"))
            .Wait(Seconds(0.5))
            .To(10, 20, Seconds(0.5), x => value = x, Ease.InQuad)
            .Loop(2, pingPong: true);
        Assert.Equal(
            [0, 2.5, 10, 12.5, 12.5, 7.5, 0],
            ((double[])[0, 0.25, 1, 0.5, 0.5, 1, 5]).Select(seconds =>
            {
                _tester.Advance(Seconds(seconds));
                return Math.Round(value, 9);
            })
        );
        Assert.Equal(["call", "call"], _log);
        Assert.True(tween.Completion.IsCompletedSuccessfully && !tween.IsRunning);
    }

    [Fact]
    public async Task A_tween_ends_when_cancelled_or_removed_and_rests_while_time_is_paused()
    {
        double value = 0;
        Tween cancelled = _label.Animate().To(0, 1, Seconds(1), _ => { }).Loop(),
            removed = _label.Animate().To(0, 10, Seconds(10), x => value = x, Ease.Linear);
        _tester.Advance(Seconds(1));
        cancelled.Cancel();
        Time.TimeScale = 0;
        Assert.Equal(Timeout.InfiniteTimeSpan, _tester.Screen.Step());
        _label.RemoveFromParent();
        Assert.Equal((false, false, 1), (await cancelled.Completion, await removed.Completion, value));
    }

    [Fact]
    public void Every_ease_runs_from_zero_to_one_without_a_jump() =>
        Assert.All(Enum.GetValues<Ease>(), ease =>
            Assert.All(Enumerable.Range(0, 1000), i => Assert.InRange(ease.At((i + 1) / 1000.0) - ease.At(i / 1000.0), -0.007, 0.007))
        );

    [Fact]
    public void The_scheduler_keeps_its_beat_and_pauses_off_screen()
    {
        _label.Schedule.Every(Seconds(1), () => _log.Add($"{Time.Time}")).Until(() => Time.Time > 11);
        _label.Schedule.After(Seconds(1.5), () => _log.Add("once"));
        _label.Schedule.After(Seconds(1), () => _log.Add("never")).Cancel();
        _tester.Advance(Seconds(2.5));
        _label.RemoveFromParent();
        _tester.Advance(Seconds(7.5));
        _tester.Root.Add(_label);
        _tester.Advance(Seconds(9));
        Assert.Equal("0 1 once 2 10 11", string.Join(' ', _log));
    }

    [Fact, Trait(FieldReport, "23 antiprism/mpd_oled#34"), Trait(FieldReport, "21 esphome/issues#1874")]
    public void A_still_screen_draws_nothing_sends_nothing_and_has_nothing_due()
    {
        _label.AddBehaviour(new Idle());
        _tester.Root.Add(new Spinner { Visible = false });
        _tester.Root.Add(new Label("fits") { Overflow = TextOverflow.Marquee });
        _tester.Capture();
        TransferStats sent = _tester.Emulator.Total;
        _tester.Advance(Seconds(60));
        Assert.Equal((1, sent, Timeout.InfiniteTimeSpan), (_tester.Screen.FramesDrawn, _tester.Emulator.Total, _tester.Screen.Step()));
    }

    [Fact]
    public void Exceptions_are_contained_and_reported_once_a_minute()
    {
        _tester.ThrowErrors = false;
        _tester.Screen.Error += error => _log.Add(error.Exception.Message);
        _label.AddBehaviour(new Thrower());
        _tester.Root.Add(new Broken());
        _tester.Root.Add(new Button("x", () => throw new FormatException("handler")));
        _label.Schedule.Every(Seconds(1), () => _label.SetText($"{Time.Time}"));
        _tester.Press(InputKey.Submit);
        _tester.Advance(Seconds(70));
        Assert.Equal(["draw", "handler", "update", "update"], _log.Order());
        Assert.Equal("70", _label.Text);
    }

    [Fact]
    public void Handlers_may_change_the_tree_that_is_calling_them()
    {
        Column column = _tester.Root.Add(new Column());
        column
            .Add(new Button("replace", () =>
                {
                    column.Destroy();
                    _tester
                        .Root.Add(new Button("new", () => _log.Add("new")))
                        .AddBehaviour(new Idle(self => self.Widget.AddBehaviour(new Idle(other => other.Destroy()))));
                }))
            .AddBehaviour(new Recorder(_log));
        _tester.Press(InputKey.Submit, InputKey.Submit);
        Assert.Equal(["OnDisable", "OnDestroy", "new"], _log[^3..]);
    }

    private sealed class Idle(Action<Behaviour>? start = null) : Behaviour
    {
        protected override void Start() => start?.Invoke(this);
    }

    private sealed class Thrower : Behaviour
    {
        protected override void Update() => throw new FormatException("update");
    }

    private sealed class Broken : Widget
    {
        protected override Size Measure(Size available) => new(5, 5);

        protected override void Draw(Canvas canvas) => throw new FormatException("draw");
    }

    private sealed class Recorder(List<string> log) : Behaviour
    {
        protected override void Awake() => log.Add("Awake");

        protected override void OnEnable() => log.Add("OnEnable");

        protected override void Start()
        {
            log.Add("Start");
            StartCoroutine(Routine());
        }

        protected override void FixedUpdate() => log.Add("FixedUpdate");

        protected override void Update() => log.Add("Update");

        protected override void LateUpdate() => log.Add("LateUpdate");

        protected override void OnDisable() => log.Add("OnDisable");

        protected override void OnDestroy() => log.Add("OnDestroy");

        private IEnumerator Routine()
        {
            while (true)
            {
                log.Add("routine");
                yield return null;
            }
        }
    }
}
