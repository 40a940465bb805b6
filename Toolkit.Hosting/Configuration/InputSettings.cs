namespace Toolkit.Hosting;

/// <summary>The devices of a display's <c>Input</c> section. docs/input.md lists the keys.</summary>
internal sealed class InputSettings
{
    private static readonly InputKey[] PlainButtons =
    [
        InputKey.Cancel,
        InputKey.Up,
        InputKey.Down,
        InputKey.Left,
        InputKey.Right,
        InputKey.Action1,
        InputKey.Action2,
        InputKey.Action3,
        InputKey.Action4,
    ];

    private readonly List<(string Key, Func<InputOptions, Screen, IDisposable> Open)> _devices = [];
    private readonly Dictionary<GpioId, string> _taken = [];
    private readonly SectionReader _reader;
    private readonly GpioId? _chip;

    public InputSettings(SectionReader reader)
    {
        _reader = reader;
        ReadKnob();
        ReadButton("Button", InputKey.Cycle, longPress: InputKey.Submit);
        ReadButton("Submit", InputKey.Submit, longPress: InputKey.Cancel);
        foreach (InputKey key in PlainButtons)
            ReadButton(key.ToString(), key, longPress: null);
        if (Claim("Motion") is { } motion)
            Add("Motion", (options, screen) => new MotionSensor(options, motion, screen.Care));
        _chip = ReadId("Chip");
        ReadEventDevices();
    }

    /// <summary>Gives an app each device that opens, and reports the rest: a status panel with a dead knob is still worth showing.</summary>
    public void Open(DisplayApp app, InputOptions options, Action<DisplayException> failed)
    {
        foreach ((string key, Func<InputOptions, Screen, IDisposable> open) in _devices)
            new InputOpener($"{_reader.Path}:{key}", app, options with { ChipId = _chip }, open, failed).Try();
    }

    private static int KnobEdges(string text) =>
        Setting.Number(text, 1, 4) is not 3 and int count ? count : throw new ArgumentException("Use 1, 2 or 4.");

    private static Dictionary<int, InputKey> ReadKeys(SectionReader reader)
    {
        Dictionary<int, InputKey> keys = [];
        foreach (string code in reader.Keys)
        {
            int number = SectionReader.Blame($"{reader.Path}:{code}", () => KeyMap.Parse(code));
            if (reader.Read<InputKey?>(code, text => Setting.Name<InputKey>(text), null) is { } key)
                keys[number] = key;
        }
        return keys;
    }

    private void Add(string key, Func<InputOptions, Screen, IDisposable> open) => _devices.Add((key, open));

    private void ReadKnob()
    {
        GpioId? a = Claim("KnobA");
        GpioId? b = Claim("KnobB");
        int edges = _reader.Read("KnobEdges", KnobEdges, 4);
        if (a is { } lineA && b is { } lineB)
        {
            Add("KnobA", (options, _) => new RotaryKnob(lineA, lineB, edges, options));
        }
        else if (a is not null || b is not null)
        {
            string missing = a is null ? "KnobA" : "KnobB";
            throw new DisplayConfigurationException($"{_reader.Path}:{missing}", "it is missing. A knob needs both KnobA and KnobB.");
        }
    }

    private void ReadButton(string key, InputKey press, InputKey? longPress)
    {
        if (Claim(key) is { } line)
            Add(key, (options, _) => new PushButton(line, press, longPress, options));
    }

    private void ReadEventDevices()
    {
        // One device, or a list of them.
        SectionReader list = _reader.Child("Device");
        string?[] devices = [Device(_reader, "Device"), .. list.Keys.Select(key => Device(list, key))];
        var chosen = new EventDeviceOptions
        {
            Keys = ReadKeys(_reader.Child("Keys")),
            Exclusive = _reader.Read("Exclusive", Setting.Switch, false),
        };
        foreach (string device in devices.OfType<string>().Distinct())
            Add("Device", (options, _) => new EventDevice(device, chosen with { Logger = options.Logger, Kernel = options.Kernel }));

        static string? Device(SectionReader reader, string key) => reader.Read<string?>(key, EventDevice.Checked, null);
    }

    private GpioId? ReadId(string key) => _reader.Read<GpioId?>(key, text => GpioId.Parse(text), null);

    private GpioId? Claim(string key)
    {
        GpioId? line = ReadId(key);
        if (line is { } taken && !_taken.TryAdd(taken, key))
            throw new DisplayConfigurationException($"{_reader.Path}:{key}", $"line {line} is also {_taken[taken]}. Give each its own line.");
        return line;
    }
}
