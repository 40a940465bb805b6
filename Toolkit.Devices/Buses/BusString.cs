using System.Buffers.Binary;
using System.Device.I2c;
using System.Device.Spi;
using System.Globalization;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Parses <c>kind:target,key=value,...</c>.</summary>
internal sealed class BusString
{
    private readonly string _text;
    private readonly Dictionary<string, string> _settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _known = [];

    public BusString(string text)
    {
        _text = text?.Trim() ?? "";
        int colon = _text.IndexOfAny([':', ',']);
        Kind = (colon < 0 ? _text : _text[..colon]).ToLowerInvariant();
        List<string> parts = colon < 0 ? [] : [.. _text[(colon + 1)..].Split(',')];

        // Settings come off the end, so that a file's name may hold commas and equals signs.
        bool isFile = Kind == "file";
        while (
            parts.Count > (isFile ? 1 : 0)
            && parts[^1].Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value]
            && !(isFile && value.Contains('.'))
        )
        {
            if (!_settings.TryAdd(key, value))
                throw Bad($"{key}= is given twice. Remove one.");
            parts.RemoveAt(parts.Count - 1);
        }
        Target = string.Join(',', parts).Trim();
    }

    public string Kind { get; }

    public string Target { get; }

    public DisplayBus Create(OledModule module)
    {
        Func<DisplayBus> create = Kind switch
        {
            "i2c" => I2c(),
            "spi" => Spi(module),
            "8080" or "6800" => Parallel(),
            "terminal" when Target == "" => () => new Emulator(module, new TerminalOutput(module)),
            "file" when Target != "" => File(module, Setting("scale", 1, Png.MaxScale) ?? 1),
            "file" => throw Bad("it names no file. Write it as file:out.png."),
            "sim" => throw Bad("the simulator is not enabled here. Reference Toolkit.Simulator, call BrowserSimulator.Enable(), and use DisplayApp."),
            _ => throw Bad("this kind of bus is not known. Use i2c:1, spi:0.0,dc=24, 8080:..., 6800:..., sim, terminal or file:out.png."),
        };
        RefuseUnknownSettings();
        return create();
    }

    public void RefuseUnknownSettings()
    {
        if (_settings.Keys.FirstOrDefault(key => !_known.Contains(key, StringComparer.OrdinalIgnoreCase)) is not { } unknown)
            return;
        throw Bad($"{unknown}= is not a setting of this bus. {(_known.Count == 0 ? "It takes none." : $"It takes {string.Join("=, ", _known)}=.")}");
    }

    public int Number(string text, string what, int min, int max)
    {
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        return
            int.TryParse(
                hex ? text[2..] : text,
                hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None,
                CultureInfo.InvariantCulture,
                out int value
            )
            && value >= min
            && value <= max
            ? value
            : throw Bad($"{what} is '{text}'. Use a number from {min} to {max}, with 0x before hex.");
    }

    private Func<DisplayBus> File(OledModule module, int scale) => () => new Emulator(module, new FileOutput(Target, scale));

    private Func<DisplayBus> I2c()
    {
        if (Target == "")
            throw Bad("it names no bus number. Write it as i2c:1.");
        var settings = new I2cConnectionSettings(Number(Target, "the I2C bus number", 0, 9999), Setting("address", 0, 0xFF) ?? 0x3C);
        if (settings.DeviceAddress is 78 && !_settings["address"].StartsWith('0'))
            throw Bad("78 is the 8-bit address in hex. Linux takes 7 bits: use address=0x3c.");
        (int maxWrite, int hz, ControlLines lines) = (
            MaxWrite() ?? I2cFraming.KernelLimit,
            Hz() ?? I2cClock(settings.BusId),
            Lines(dataCommand: false)
        );
        return () => new I2cPanelBus(settings, null, lines, maxWrite, hz);
    }

    private Func<DisplayBus> Spi(OledModule module)
    {
        if (Target.Split('.') is not [string bus, string select])
            throw Bad("SPI needs a bus and a chip select. Write it as spi:0.0,dc=24.");
        var settings = new SpiConnectionSettings(Number(bus, "the SPI bus number", 0, 32767), Number(select, "the chip select", 0, 255))
        {
            ClockFrequency = Hz() ?? module.MaxSpiHz,
            Mode = SpiMode.Mode0,
        };
        (int maxWrite, ControlLines lines) = (MaxWrite() ?? SpiPanelBus.KernelLimit, Lines(dataCommand: true));
        return () => new SpiPanelBus(settings, null, lines, maxWrite);
    }

    private Func<DisplayBus> Parallel()
    {
        string strobeKey = Kind == "8080" ? "wr" : "e";
        _known.Add("data");
        if (Target != "" || !_settings.TryGetValue("data", out string? data) || Setting(strobeKey) is not { } strobe)
        {
            throw Bad(
                $"it needs data=, {strobeKey}= and dc=. Write it as {Kind}:data=4-11,{strobeKey}=23,dc=24, or list the data lines as data=5/6/12/13/16/19/20/21."
            );
        }
        List<int> lines = [];
        foreach (string[] range in data.Split('/').Select(part => part.Split('-', 2)))
        {
            int first = Number(range[0], "a data line", 0, 9999);
            lines.AddRange(Enumerable.Range(first, Number(range[^1], "a data line", first, 9999) - first + 1));
        }
        (int? select, ControlLines control) = (Setting("cs"), Lines(dataCommand: true));
        return () =>
            Kind == "8080" ? DisplayBus.Parallel8080(lines, strobe, control, select) : DisplayBus.Parallel6800(lines, strobe, control, select);
    }

    private ControlLines Lines(bool dataCommand) =>
        new()
        {
            DataCommand = dataCommand ? Setting("dc") : null,
            Reset = Setting("reset"),
            Power = Setting("power"),
            Chip = Setting("chip"),
        };

    private int? MaxWrite() => Setting("max-write", 4, 1 << 20);

    private int? Hz() => Setting("hz", 1000, 100_000_000);

    private int? Setting(string key, int min = 0, int max = 9999)
    {
        _known.Add(key);
        return _settings.TryGetValue(key, out string? value) ? Number(value, $"{key}=", min, max) : null;
    }

    /// <summary>The clock in the device tree, or else the 400 kHz that these chips allow. It only feeds estimates.</summary>
    private static int I2cClock(int bus)
    {
        try
        {
            string path = $"/sys/bus/i2c/devices/i2c-{bus}/of_node/clock-frequency";
            if (Path.Exists(path) && BinaryPrimitives.TryReadInt32BigEndian(System.IO.File.ReadAllBytes(path), out int hz) && hz > 0)
                return hz;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Fall through to the default.
        }
        return 400_000;
    }

    private ArgumentException Bad(string cause) => new($"Bus '{_text}': {cause}");
}
