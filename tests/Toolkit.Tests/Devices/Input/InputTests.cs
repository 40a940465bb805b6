namespace Toolkit.Tests.Devices;

public class InputTests
{
    private readonly VirtualClock _clock = new();
    private readonly List<InputKey> _keys = [];

    [Theory, Trait(FieldReport, "35 TcMenu/IoAbstraction#108")]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void A_bouncy_knob_counts_exactly_at_a_millisecond_an_edge(int edges)
    {
        var gpio = new FakeGpio();
        using var knob = new RotaryKnob(5, 6, edges, new() { Gpio = gpio.Controller, Clock = _clock });
        knob.Input += _keys.Add;
        var random = new Random(edges);
        List<InputKey> expected = [];
        for (int turn = 0; turn < 40; turn++, _clock.Advance(Seconds(0.05)))
        {
            bool clockwise = random.Next(2) == 0;
            int detents = random.Next(1, 12);
            expected.AddRange(Enumerable.Repeat(clockwise ? InputKey.Next : InputKey.Previous, detents));
            for (int edge = 0; edge < detents * edges; edge++, _clock.Advance(Seconds(0.001)))
            {
                int line = gpio[5] == gpio[6] == clockwise ? 5 : 6;
                for (int flips = 1 + 2 * random.Next(4); flips > 0; flips--, _clock.Advance(Seconds(0.00002)))
                    gpio[line] = !gpio[line];
            }
        }
        Assert.Equal(expected, _keys);
    }

    [Fact]
    public void A_bouncy_button_tells_short_presses_from_long_and_ignores_glitches()
    {
        var gpio = new FakeGpio();
        var button = new PushButton(5, InputKey.Cycle, InputKey.Submit, new() { Gpio = gpio.Controller, Clock = _clock });
        button.Input += _keys.Add;
        Array.ForEach([0.1, 2, 0.002, 0.3], Press);
        button.Dispose();
        Press(0.1);
        Assert.Equal([InputKey.Cycle, InputKey.Submit, InputKey.Cycle], _keys);
        Assert.False(gpio.Controller.IsPinOpen(5));

        void Press(double seconds)
        {
            Bounce();
            _clock.Advance(Seconds(seconds));
            Bounce();
            _clock.Advance(Seconds(1));
        }

        void Bounce()
        {
            for (int flip = 0; flip < 5; flip++, _clock.Advance(Seconds(0.001)))
                gpio[5] = !gpio[5];
        }
    }

    [Fact]
    public void Inputs_can_be_disposed_after_their_controller()
    {
        var options = new InputOptions { Gpio = new FakeGpio().Controller, Clock = _clock };
        IDisposable[] inputs = [new PushButton(4, InputKey.Submit, options: options), new RotaryKnob(5, 6, options: options)];
        options.Gpio.Dispose();
        Assert.All(inputs, input => Assert.Null(Record.Exception(input.Dispose)));
    }

    [Theory]
    [InlineData(ConsoleKey.DownArrow, false, InputKey.Down)]
    [InlineData(ConsoleKey.Enter, false, InputKey.Submit)]
    [InlineData(ConsoleKey.Escape, false, InputKey.Cancel)]
    [InlineData(ConsoleKey.Tab, true, InputKey.Previous)]
    [InlineData(ConsoleKey.Q, false, null)]
    public void Terminal_keys_navigate(ConsoleKey key, bool shift, InputKey? expected) =>
        Assert.Equal(expected, TerminalKeyboard.Translate(new ConsoleKeyInfo('\0', key, shift, alt: false, control: false)));
}
