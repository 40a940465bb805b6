namespace Toolkit.Tests.Devices;

public class GpioInputTests
{
    private readonly FakeKernel _kernel = new();
    private readonly FakeChip _chip;

    public GpioInputTests() => _chip = new FakeChip(_kernel);

    [Theory, Trait(FieldReport, "62 dotnet/iot reads each line on its own thread")]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Two_hundred_bouncy_detents_count_exactly_while_the_thread_is_starved(int edges)
    {
        using var knob = new RotaryKnob(5, 6, edges, _kernel.Options);
        List<InputKey> keys = [];
        knob.Input += keys.Add;
        var random = new Random(edges);

        for (int edge = 0; edge < 200 * edges; edge++)
        {
            Bounce(_chip[5] == _chip[6] ? 5 : 6, flips: 1 + 2 * random.Next(3), apart: 0.00002);
            _kernel.Stall(0.001);
            if (edge % 150 == 149)
                _kernel.Run();
        }
        _kernel.Run(1);

        Assert.Equal(Enumerable.Repeat(InputKey.Next, 200), keys);
        Assert.Equal([5, 6], Assert.Single(_chip.Requests).Offsets);
    }

    [Fact]
    public void A_knob_whose_lines_were_still_low_at_the_start_finds_its_detents()
    {
        _chip[5] = false;
        _chip[6] = false;
        using var knob = new RotaryKnob(5, 6, options: _kernel.Options);
        var keys = new KeyRecorder(knob);
        Flip(5, 6);
        _kernel.Run(1);

        Flip(6, 5, 6, 5);
        _kernel.Run(1);

        Assert.Equal("Previous", keys.Take());
    }

    [Fact]
    public void Presses_that_are_read_late_keep_their_lengths()
    {
        using var button = new PushButton(4, InputKey.Submit, InputKey.Cancel, _kernel.Options);
        var keys = new KeyRecorder(button);

        foreach (double seconds in (double[])[0.1, 0.002, 2])
        {
            Bounce(4, flips: 5, apart: 0.001);
            _kernel.Stall(seconds);
            Bounce(4, flips: 5, apart: 0.001);
            _kernel.Stall(1);
        }
        _kernel.Run(1);

        Assert.Equal("+Submit Submit -Submit +Submit Cancel -Submit", keys.Take());
    }

    [Fact]
    public void A_stall_in_a_short_press_does_not_make_it_long()
    {
        using var button = new PushButton(4, InputKey.Submit, InputKey.Cancel, _kernel.Options);
        var keys = new KeyRecorder(button);

        _chip[4] = false;
        _kernel.Run(0.1);
        _chip[4] = true;
        _kernel.Stall(5);
        _kernel.Run(1);

        Assert.Equal("+Submit Submit -Submit", keys.Take());
    }

    [Fact]
    public void A_held_button_is_a_held_key_until_it_is_disposed()
    {
        using var tester = new ScreenTester(OneBit);
        var button = new PushButton(4, InputKey.Left, options: _kernel.Options);
        tester.Screen.AddInput(button);

        _chip[4] = false;
        _kernel.Run(0.1);
        tester.Advance(Seconds(0.2));
        Assert.Equal(-1, tester.Screen.Input.GetAxis(Axis.Horizontal));

        button.Dispose();
        tester.Capture();
        Assert.True(tester.Screen.Input.GetKeyUp(InputKey.Left));
        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Fact, Trait(FieldReport, "61 dotnet/iot#2598")]
    public void Input_goes_on_when_signals_interrupt_the_wait()
    {
        using var knob = new RotaryKnob(5, 6, options: _kernel.Options);
        var keys = new KeyRecorder(knob);
        _kernel.Interrupts = true;

        for (int i = 0; i < 3; i++)
        {
            Flip(5, 6, 5, 6);
            _kernel.Run(0.1);
        }

        Assert.Equal("Next Next Next", keys.Take());
        Assert.Empty(_kernel.Log.Lines);
    }

    [Fact, Trait(FieldReport, "63 dotnet/iot blocks a thread for each line")]
    public void One_wait_serves_a_knob_and_six_switches_and_nothing_wakes_it_while_they_rest()
    {
        using var knob = new RotaryKnob(5, 6, options: _kernel.Options);
        PushButton[] buttons = [.. Enumerable.Range(10, 6).Select(line => new PushButton(line, InputKey.Up, options: _kernel.Options))];
        KeyRecorder[] keys = [.. buttons.Select(button => new KeyRecorder(button))];

        _kernel.Run(3600);
        Assert.Equal(1, _kernel.Polls);

        Flip(10, 11, 12, 13, 14, 15);
        _kernel.Run(1);
        Assert.All(keys, each => Assert.Equal("+Up Up", each.Take()));
    }

    [Theory, Trait(FieldReport, "54 a handler that throws")]
    [InlineData(true)]
    [InlineData(false)]
    public void A_handler_that_throws_is_logged_once_and_input_goes_on(bool ownLines)
    {
        var clock = new VirtualClock();
        var gpio = new FakeGpio();
        InputOptions options = _kernel.Options with { Gpio = ownLines ? null : gpio.Controller, Clock = clock };
        using var knob = new RotaryKnob(5, 6, options: options);
        using var button = new PushButton(4, InputKey.Submit, options: options);
        List<InputKey> keys = [];
        foreach (IInputSource source in (IInputSource[])[knob, button])
        {
            source.KeyChanged += (_, _) => throw new InvalidOperationException();
            source.Input += _ => throw new InvalidOperationException();
            source.Input += keys.Add;
        }

        foreach (int line in (int[])[5, 6, 5, 6, 4, 4, 5, 6, 5, 6, 4, 4])
        {
            Flip(line);
            gpio[line] = !gpio[line];
            _kernel.Run(0.1);
            clock.Advance(Seconds(0.1));
        }

        Assert.Equal([InputKey.Next, InputKey.Submit, InputKey.Next, InputKey.Submit], keys);
        Assert.Equal(
            [
                "Error: A handler of the knob on lines 5 and 6 threw. Input goes on.",
                "Error: A handler of the button on line 4 threw. Input goes on.",
            ],
            _kernel.Log.Lines
        );
    }

    [Fact]
    public void Two_displays_can_share_a_button_and_a_handler_can_dispose_its_own()
    {
        var first = new PushButton(4, InputKey.Up, options: _kernel.Options);
        using var second = new PushButton(4, InputKey.Down, options: _kernel.Options);
        var firstKeys = new KeyRecorder(first);
        var secondKeys = new KeyRecorder(second);
        first.Input += _ => first.Dispose();

        Bounce(4, flips: 4, apart: 0.1);
        _kernel.Run(1);

        Assert.Equal("+Up Up -Up", firstKeys.Take());
        Assert.Equal("+Down Down -Down +Down Down -Down", secondKeys.Take());
    }

    [Fact]
    public void A_chip_that_is_unplugged_lets_its_keys_go_and_is_found_again()
    {
        using var button = new PushButton(4, InputKey.Up, options: _kernel.Options);
        var keys = new KeyRecorder(button);
        Flip(4);
        _kernel.Run(1);

        _chip.Requests[0].IsGone = true;
        _chip.Label = "another adapter";
        _kernel.Run(60);
        Assert.Equal("+Up Up -Up", keys.Take());
        Assert.Empty(_chip.Requests);

        _chip.Label = "pinctrl-bcm2711";
        _kernel.Run(3);
        Flip(4, 4);
        _kernel.Run(1);
        Assert.Equal("+Up Up", keys.Take());
        Assert.Equal(2, _kernel.Log.Lines.Count);
    }

    [Fact]
    public void Presence_wakes_the_panel_and_keeps_it_lit_but_a_spike_or_a_stuck_sensor_does_not()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Off with { SleepAfter = Seconds(60), IdleNeedsInput = true } });
        using var sensor = new MotionSensor(17, tester.Screen.Care, _kernel.Options);
        Assert.False(IsLitAfter(61));

        Bounce(17, flips: 2, apart: 0.001);
        Assert.False(IsLitAfter(1));

        _chip[17] = true;
        Assert.True(IsLitAfter(600));
        _chip[17] = false;
        Assert.True(IsLitAfter(59));
        Assert.False(IsLitAfter(2));

        _chip[17] = true;
        Assert.True(IsLitAfter(7 * 3600));
        Assert.False(IsLitAfter(2 * 3600));

        bool IsLitAfter(double seconds)
        {
            _kernel.Run(seconds);
            tester.Advance(Seconds(seconds));
            return tester.Emulator.IsOn;
        }
    }

    private void Flip(params int[] lines)
    {
        foreach (int line in lines)
            Bounce(line, flips: 1, apart: 0.001);
    }

    private void Bounce(int line, int flips, double apart)
    {
        for (int i = 0; i < flips; i++)
        {
            _chip[line] = !_chip[line];
            _kernel.Stall(apart);
        }
    }
}
