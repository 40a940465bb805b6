namespace Toolkit.Tests.Widgets;

public sealed class InputStateTests : IDisposable
{
    private readonly ScreenTester _tester = new("ssd1306-128x64");
    private readonly Watcher _watcher = new();

    public InputStateTests() => _tester.Root.AddBehaviour(_watcher);

    private InputState Input => _tester.Screen.Input;

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_held_key_goes_down_once_and_comes_up_once()
    {
        _tester.Hold(InputKey.Right, TimeSpan.FromSeconds(1));
        _tester.Capture();

        Assert.Equal(["down held", "held", "up", ""], _watcher.Frames.Distinct());
        Assert.Single(_watcher.Frames, "down held");
        Assert.Single(_watcher.Frames, "up");
    }

    [Fact]
    public void A_step_from_a_device_with_no_state_is_down_for_one_frame()
    {
        var device = new StepsOnly();
        _tester.Screen.AddInput(device);

        device.Send(InputKey.Right);
        for (int i = 0; i < 3; i++)
            _tester.Capture();

        Assert.Equal(["down held", "up", ""], _watcher.Frames);
    }

    [Fact]
    public void A_behaviour_behind_a_dialog_reads_no_keys_until_it_closes()
    {
        var dialog = new Dialog("Paused", "Resume", "Quit");
        _ = dialog.ShowAsync(_tester.Screen);
        _tester.KeyDown(InputKey.Right);
        _tester.Capture();
        Assert.True(Input.GetKey(InputKey.Right));
        Assert.Equal([""], _watcher.Frames.Distinct());

        dialog.RemoveFromParent();
        _tester.Capture();
        Assert.Equal("held", _watcher.Frames[^1]);
    }

    [Theory]
    [InlineData("closes a dialog")]
    [InlineData("pushes a page")]
    public void A_press_is_spent_on_changing_the_view_but_other_held_keys_go_on(string pressing)
    {
        ScreenStack stack = null!;
        stack = _tester.Root.Add(new ScreenStack(new Button("Play", () => stack.Push(new Label("Level")))));
        if (pressing == "closes a dialog")
            _ = new Dialog("Paused", "Resume").ShowAsync(_tester.Screen);
        _tester.KeyDown(InputKey.Right);

        _tester.KeyDown(InputKey.Submit);
        Assert.Equal((false, false, true), (Input.GetKeyDown(InputKey.Submit), Input.GetKey(InputKey.Submit), Input.GetKey(InputKey.Right)));
        _tester.KeyUp(InputKey.Submit);
        Assert.False(Input.GetKeyUp(InputKey.Submit));

        stack.RemoveFromParent();
        _tester.KeyDown(InputKey.Submit);
        Assert.True(Input.GetKeyDown(InputKey.Submit));
    }

    [Fact]
    public void Axes_follow_their_keys_and_opposites_cancel()
    {
        _tester.KeyDown(InputKey.Left);
        _tester.KeyDown(InputKey.Up);
        Assert.Equal((-1f, 1f), (Input.GetAxis(Axis.Horizontal), Input.GetAxis(Axis.Vertical)));

        _tester.KeyDown(InputKey.Right);
        _tester.KeyUp(InputKey.Up);
        Assert.Equal((0f, 0f), (Input.GetAxis(Axis.Horizontal), Input.GetAxis(Axis.Vertical)));
    }

    [Fact]
    public void The_knobs_delta_is_the_sum_of_one_frames_detents()
    {
        foreach (InputKey key in (InputKey[])[InputKey.Next, InputKey.Next, InputKey.Next, InputKey.Previous])
            _tester.Screen.SendInput(key);

        _tester.Capture();
        Assert.Equal(2, Input.KnobDelta);
        _tester.Capture();
        Assert.Equal(0, Input.KnobDelta);
    }

    [Theory]
    [InlineData(InputKey.Down, 350, 1)]
    [InlineData(InputKey.Down, 1050, 8)]
    [InlineData(InputKey.Submit, 1050, 1)]
    [InlineData(InputKey.Cancel, 1050, 1)]
    [InlineData(InputKey.Action1, 1050, 1)]
    public void Only_directions_repeat_and_only_while_held(InputKey key, int milliseconds, int steps)
    {
        _tester.Hold(key, TimeSpan.FromMilliseconds(milliseconds));
        _tester.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(steps, _watcher.Strides.Count);
        Assert.Equal(steps - 1, _watcher.Repeats);
    }

    [Fact]
    public void A_stuck_key_lets_the_panel_sleep()
    {
        using var tester = new ScreenTester("ssd1306-128x64", new() { Care = CarePolicy.Default });

        tester.KeyDown(InputKey.Down);
        tester.Advance(TimeSpan.FromHours(1));

        Assert.False(tester.Emulator.IsOn);
    }

    [Fact]
    public void A_press_that_wakes_the_panel_does_nothing_else()
    {
        _tester.Screen.Care.Sleep();
        _tester.Capture();

        _tester.Hold(InputKey.Right, TimeSpan.FromSeconds(1));

        Assert.True(_tester.Emulator.IsOn);
        Assert.Empty(_watcher.Strides);
        Assert.All(_watcher.Frames, frame => Assert.Equal("", frame));
    }

    [Fact]
    public void A_key_is_down_until_the_last_device_lets_it_go()
    {
        var other = new VirtualKeys();
        _tester.Screen.AddInput(other);
        other.Set(InputKey.Right, down: true);

        _tester.Hold(InputKey.Right, TimeSpan.FromMilliseconds(100));
        Assert.True(Input.GetKey(InputKey.Right));

        other.Set(InputKey.Right, down: false);
        _tester.Capture();
        Assert.False(Input.GetKey(InputKey.Right));
    }

    [Fact]
    public void A_flood_drops_steps_but_never_a_release()
    {
        var device = new VirtualKeys();
        _tester.Screen.AddInput(device);

        device.Set(InputKey.Right, down: true);
        for (int i = 0; i < 1000; i++)
            device.Tap(InputKey.Next);
        device.Set(InputKey.Right, down: false);
        _tester.Advance(TimeSpan.FromMilliseconds(100));

        Assert.InRange(_watcher.Strides.Count, 200, 256);
        Assert.False(Input.GetKey(InputKey.Right));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(500)]
    public void A_slow_turn_or_a_burst_from_code_is_always_one_step(int milliseconds)
    {
        _tester.Turn(30, TimeSpan.FromMilliseconds(milliseconds));

        Assert.Equal(Enumerable.Repeat(1, 30), _watcher.Strides);
    }

    [Fact, Trait(FieldReport, "69 TcMenu/IoAbstraction#37")]
    public void A_fast_turn_crosses_ten_thousand_and_turning_back_is_fine_again()
    {
        _tester.Turn(60, TimeSpan.FromMilliseconds(20));
        Assert.Equal(1, _watcher.Strides[0]);
        Assert.InRange(_watcher.Strides.Sum(), 5_000, 20_000);

        _tester.Press(InputKey.Previous);
        Assert.Equal(1, _watcher.Strides[^1]);
    }

    [Fact, Trait(FieldReport, "69 EdgeTX/edgetx#2341")]
    public void A_held_key_starts_gently_and_crosses_ten_thousand_in_eight_seconds()
    {
        _tester.Hold(InputKey.Up, TimeSpan.FromSeconds(8));

        Assert.Equal(Enumerable.Repeat(1, 10), _watcher.Strides.Take(10));
        Assert.InRange(_watcher.Strides.Sum(), 10_000, 20_000);
    }

    [Theory, Trait(FieldReport, "69 TcMenu/IoAbstraction#37")]
    [InlineData(true)]
    [InlineData(false)]
    public void A_number_and_a_list_of_ten_thousand_are_crossed_in_seconds_and_a_menu_is_not_hurried(bool byKnob)
    {
        var number = new NumberEditor("Speed", 0, 10_000);
        var list = new ListView();
        list.SetItems(10_000, index => $"{index}");
        Button[] rows = [.. Enumerable.Range(0, 200).Select(index => new Button($"{index}"))];
        var menu = new Menu("Menu");
        Array.ForEach(rows, row => menu.Add(row));

        Hurry(number, InputKey.Up, InputKey.Submit);
        Hurry(list, InputKey.Down);
        Widget? focused = Hurry(menu, InputKey.Down);

        Assert.Equal(10_000, number.Value);
        Assert.Equal(9_999, list.SelectedIndex);
        Assert.Same(rows[byKnob ? 70 : 77], focused);

        Widget? Hurry(Widget widget, InputKey held, params InputKey[] first)
        {
            using var tester = new ScreenTester(OneBit);
            tester.Root.Add(widget);
            tester.Press(first);
            if (byKnob)
                tester.Turn(70, Seconds(0.015));
            else
                tester.Hold(held, Seconds(7.95));
            return tester.Screen.Focused;
        }
    }

    [Theory]
    [InlineData(39, 1)]
    [InlineData(100, 5)]
    [InlineData(10_000, 500)]
    [InlineData(double.NaN, 1)]
    [InlineData(-5, 1)]
    [InlineData(double.PositiveInfinity, 1_000_000_000)]
    public void The_longest_stride_suits_the_range(double range, int stride) =>
        Assert.Equal(stride, Acceleration.Stride(haste: 1, range));

    private sealed class StepsOnly : IInputSource
    {
        public event Action<InputKey>? Input;

        public void Send(InputKey key) => Input?.Invoke(key);
    }

    /// <summary>Notes what the right key does in each frame, and each step's stride in a range of 10,000.</summary>
    private sealed class Watcher : Behaviour
    {
        public List<string> Frames { get; } = [];

        public List<int> Strides { get; } = [];

        public int Repeats { get; private set; }

        protected override void Update()
        {
            string down = Input.GetKeyDown(InputKey.Right) ? "down " : "";
            string held = Input.GetKey(InputKey.Right) ? "held" : "";
            string up = Input.GetKeyUp(InputKey.Right) ? "up" : "";
            Frames.Add(down + held + up);
        }

        protected override bool OnInput(InputKey key)
        {
            Strides.Add(Input.GetStride(10_000));
            Repeats += Input.IsRepeat ? 1 : 0;
            return true;
        }
    }
}
