using static Toolkit.Devices.AbsoluteAxis;
using static Toolkit.Devices.KeyCode;
using static Toolkit.Devices.RelativeAxis;

namespace Toolkit.Tests.Devices;

public class EventDeviceTests
{
    private readonly FakeKernel _kernel = new();

    private EventDeviceOptions Options => new() { Kernel = _kernel, Logger = _kernel.Log };

    [Fact]
    public void A_keyboards_own_repeats_are_left_out_and_two_keys_for_one_are_joined()
    {
        var keyboard = new FakeEventDevice(_kernel, 0, "Keyboard");
        KeyRecorder keys = Record(keyboard);

        keyboard.Key(KEY_ENTER, 1);
        keyboard.Key(KEY_ENTER, 2);
        keyboard.Tap(KEY_SPACE);
        keyboard.Tap((KeyCode)30);
        keyboard.Key(KEY_ENTER, 0);
        keyboard.Key(KEY_UP, 0);
        _kernel.Run();

        Assert.Equal("+Submit Submit Submit -Submit", keys.Take());
    }

    [Fact]
    public void Chosen_keys_add_to_the_usual_ones_and_replace_them()
    {
        var remote = new FakeEventDevice(_kernel, 0, "gpio_ir_recv");
        var chosen = new Dictionary<int, InputKey> { [116] = InputKey.Action4, [(int)KEY_VOLUMEUP] = InputKey.Up };
        var keys = new KeyRecorder(new EventDevice("GPIO_IR_RECV", Options with { Keys = chosen }));

        Array.ForEach([(KeyCode)116, KEY_VOLUMEUP, KEY_OK], remote.Tap);
        _kernel.Run();

        Assert.Equal("+Action4 Action4 -Action4 +Up Up -Up +Submit Submit -Submit", keys.Take());
    }

    [Fact]
    public void A_relative_encoder_is_a_knob_but_of_a_mouse_only_the_wheel_is()
    {
        var knob = new FakeEventDevice(_kernel, 0, "rotary@4") { Relative = [REL_X] };
        var mouse = new FakeEventDevice(_kernel, 1, "Mouse") { Relative = [REL_X, REL_Y, REL_WHEEL, REL_WHEEL_HI_RES] };
        KeyRecorder turns = Record(knob);
        KeyRecorder rolls = Record(mouse);

        knob.Move(REL_X, 2);
        knob.Move(REL_X, -1);
        mouse.Move(REL_X, 30);
        mouse.Move(REL_WHEEL, -1);
        mouse.Move(REL_WHEEL_HI_RES, -120);
        _kernel.Run();
        Assert.Equal("Next Next Previous", turns.Take());
        Assert.Equal("Next", rolls.Take());

        knob.Move(REL_X, int.MinValue);
        _kernel.Run();
        Assert.Equal(256, turns.Take().Split(' ').Length);
    }

    [Fact]
    public void An_absolute_encoder_counts_across_its_rollover()
    {
        var knob = new FakeEventDevice(_kernel, 0, "rotary@4") { Absolute = { [ABS_X] = new() { Value = 22, Maximum = 24 } } };
        KeyRecorder keys = Record(knob);

        knob.Move(ABS_X, 23, 0, 1, 0, 23);
        _kernel.Run();

        Assert.Equal("Next Next Next Previous Previous", keys.Take());
    }

    [Theory]
    [InlineData(BTN_SOUTH, "+Right Right -Right +Left Left -Left")]
    [InlineData(BTN_LEFT, "")]
    public void A_gamepads_stick_is_a_pair_of_keys_and_a_touchpads_position_is_not(object button, string expected)
    {
        var pad = new FakeEventDevice(_kernel, 0, "Pad") { Buttons = [(KeyCode)button], Absolute = { [ABS_X] = new() { Maximum = 255 } } };
        KeyRecorder keys = Record(pad);

        pad.Move(ABS_X, 128, 170, 200, 185, 195, 255, 0, 128);
        _kernel.Run();

        Assert.Equal(expected, keys.Take());
    }

    [Fact]
    public void After_an_overflow_keys_whose_release_was_lost_come_up()
    {
        var pad = new FakeEventDevice(_kernel, 0, "Pad") { Buttons = [BTN_SOUTH] };
        KeyRecorder keys = Record(pad);
        pad.Key(BTN_SOUTH, 1);
        pad.Key(BTN_EAST, 1);
        pad.Move(ABS_HAT0Y, -1);
        _kernel.Run();
        Assert.Equal("+Submit Submit +Cancel Cancel +Up Up", keys.Take());

        pad.Key(BTN_SOUTH, 0);
        pad.Move(ABS_HAT0Y, 0);
        pad.Overflow();
        _kernel.Run();

        Assert.Equal("-Submit -Up", keys.Take());
    }

    [Theory]
    [InlineData("Keyboard", 7)]
    [InlineData("/dev/input/event0", 0)]
    [InlineData("event0", 0)]
    public void Unplugging_lets_keys_go_is_logged_once_and_ends_when_the_device_is_back(string chosen, int numberOnReturn)
    {
        var keyboard = new FakeEventDevice(_kernel, 0, "Keyboard");
        var device = new EventDevice(chosen, Options);
        var keys = new KeyRecorder(device);
        keyboard.Key(KEY_DOWN, 1);
        _kernel.Run();

        keyboard.Unplug();
        _kernel.Run(600);
        Assert.Equal("+Down Down -Down", keys.Take());
        Assert.NotNull(device.LastError);

        keyboard = new FakeEventDevice(_kernel, numberOnReturn, "Keyboard");
        _kernel.Run(2.1);
        keyboard.Tap(KEY_ESC);
        _kernel.Run();
        Assert.Equal("+Cancel Cancel -Cancel", keys.Take());
        Assert.Null(device.LastError);
        Assert.Collection(_kernel.Log.Lines, line => Assert.Contains("was unplugged", line), line => Assert.Contains("is connected", line));

        int polls = _kernel.Polls;
        _kernel.Run(3600);
        device.Dispose();
        Assert.Equal((polls + 1, 0), (_kernel.Polls, _kernel.OpenFiles));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pattern_reads_every_device_that_fits_it_and_no_other(bool hasSysfs)
    {
        FakeEventDevice[] buttons = [new(_kernel, 0, "button@11"), new(_kernel, 1, "Keyboard"), new(_kernel, 2, "button@1b")];
        if (!hasSysfs)
            _kernel.Files.Clear();
        var keys = new KeyRecorder(new EventDevice("button@*", Options));

        buttons[0].Key(KEY_UP, 1);
        buttons[1].Key(KEY_LEFT, 1);
        buttons[2].Key(KEY_DOWN, 1);
        _kernel.Run();

        Assert.Equal("+Up Up +Down Down", keys.Take());
    }

    [Theory]
    [InlineData("/dev/input/event9", "", "/dev/input/event9 does not exist. Plug the device in")]
    [InlineData("Keybord", "", "No input device is named 'Keybord'. Plug it in, or use one of: '?[2JPad', 'Keyboard'.")]
    [InlineData("Keyboard", "forbidden", "No permission to open /dev/input/event0. Join the input group")]
    [InlineData("Keyboard", "grabbed", "/dev/input/event0 is busy")]
    [InlineData("/dev/gpiochip0", "", "/dev/gpiochip0 is not an event device")]
    public void A_device_that_cannot_be_read_gives_one_line_of_cause(string chosen, string fault, string cause)
    {
        var keyboard = new FakeEventDevice(_kernel, 0, "Keyboard") { IsGrabbed = fault == "grabbed" };
        _ = new FakeEventDevice(_kernel, 1, "\e[2JPad");
        _ = new FakeChip(_kernel);
        if (fault == "forbidden")
            _kernel.Refusals[keyboard.Path] = Errno.Denied;

        using var device = new EventDevice(chosen, Options);
        _kernel.Run(60);

        Assert.Contains(cause, device.LastError!.Message);
        Assert.Equal([$"Warning: {device.LastError.Message}"], _kernel.Log.Lines);
        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_device_is_kept_from_other_programs_only_when_asked(bool exclusive)
    {
        var keyboard = new FakeEventDevice(_kernel, 0, "Keyboard");

        using var device = new EventDevice("Keyboard", Options with { Exclusive = exclusive });

        Assert.Equal(exclusive, keyboard.IsGrabbed);
    }

    private KeyRecorder Record(FakeEventDevice device) => new(new EventDevice(device.Path, Options));
}
