using System.Buffers.Binary;
using System.Device.I2c;
using System.Device.Spi;
using System.Globalization;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Makes the bus that <c>kind:target,key=value,...</c> names.</summary>
internal sealed class BusString
{
    private readonly string _text;
    private readonly Dictionary<string, string> _settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _known = [];

    public BusString(string text)
    {
        _text = text?.Trim() ?? "";
        BusSyntax syntax = BusSyntax.Split(_text);
        Kind = syntax.Kind;
        Target = syntax.Target;
        foreach (string word in syntax.Settings)
        {
            if (word.Split('=', 2) is not [string key, string value])
                throw Bad($"'{word}' is not understood. Write each setting as name=value, as in i2c:1,address=0x3d.");
            if (!_settings.TryAdd(key, value))
                throw Bad($"{key}= is given twice. Remove one.");
        }
    }

    public string Kind { get; }

    public string Target { get; }

    public DisplayBus Create(OledModule module)
    {
        if (Kind == "fb")
            return FrameBuffer();
        Func<DisplayBus> create = Kind switch
        {
            "i2c" => I2c(Address()),
            "spi" => Spi(module),
            "8080" or "6800" => Parallel(),
            "terminal" when Target == "" => () => new Emulator(module, new TerminalOutput(module)),
            "file" when Target != "" => File(module, Setting("scale", 1, Png.MaxScale) ?? 1),
            "file" => throw Bad("it names no file. Write it as file:out.png."),
            "sim" => throw Bad("the simulator is not enabled here. Reference Toolkit.Simulator, and add BrowserSimulator.Bus to a DisplayApp's Buses."),
            _ => throw Bad("this kind of bus is not known. Use i2c:1, spi:0.0,dc=24, 8080:..., 6800:..., fb:1, sim, terminal or file:out.png."),
        };
        RefuseUnknownSettings();
        return create();
    }

    public FrameBufferBus FrameBuffer(Kernel? kernel = null)
    {
        if (Target == "")
            throw Bad("it names no frame buffer. Write it as fb:1, for /dev/fb1.");
        int number = Number(Target, "the frame buffer's number", 0, 9999);
        int? levels = Setting("levels");
        if (levels is not (null or 2 or 16))
            throw Bad($"levels= is {levels}. Use 2 or 16.");
        RefuseUnknownSettings();
        return new FrameBufferBus(kernel ?? Kernel.Running, number, levels);
    }

    /// <summary>This I2C bus with its other settings, to any address.</summary>
    public I2cPanelBus I2cAt(int address)
    {
        if (Address() is not (I2cPanelBus.UsualAddress or I2cPanelBus.OtherAddress))
            throw Bad("only 0x3c and 0x3d are tried. Leave address= out.");
        Func<I2cPanelBus> create = I2c(address);
        RefuseUnknownSettings();
        return create();
    }

    /// <summary>This I2C bus's string, with another address.</summary>
    public string WithAddress(int address) =>
        $"i2c:{Target}{(address == I2cPanelBus.UsualAddress ? "" : $",address=0x{address:x2}")}"
        + string.Concat(
            _settings
                .Where(setting => !setting.Key.Equals("address", StringComparison.OrdinalIgnoreCase))
                .Select(setting => $",{setting.Key}={setting.Value}")
        );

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

    private Func<I2cPanelBus> I2c(int address)
    {
        if (Target == "")
            throw Bad("it names no bus number. Write it as i2c:1.");
        var settings = new I2cConnectionSettings(Number(Target, "the I2C bus number", 0, 9999), address);
        int maxWrite = MaxWrite() ?? I2cFraming.KernelLimit;
        int hz = Hz() ?? I2cClock(settings.BusId);
        ControlLines lines = Lines(dataCommand: false);
        return () => new I2cPanelBus(settings, null, lines, maxWrite, hz);
    }

    private int Address()
    {
        _known.Add("address");
        if (!_settings.TryGetValue("address", out string? text))
            return I2cPanelBus.UsualAddress;
        if (text == "78")
            throw Bad("78 is the 8-bit address in hex. Linux takes 7 bits: use address=0x3c.");

        // i2cdetect prints hex with no 0x.
        bool bareHex = text.All(char.IsAsciiHexDigit) && !text.All(char.IsAsciiDigit);
        return Number(bareHex ? $"0x{text}" : text, "address=", 0, 0xFF);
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
        if (Target != "" || !_settings.TryGetValue("data", out string? data) || Line(strobeKey) is not { } strobe)
        {
            throw Bad(
                $"it needs data=, {strobeKey}= and dc=. Write it as {Kind}:data=4-11,{strobeKey}=23,dc=24, or list the data lines as data=5/6/12/13/16/19/20/21."
            );
        }
        GpioId[] lines = [.. data.Split('/').SelectMany(DataLines)];
        GpioId? select = Line("cs");
        ControlLines control = Lines(dataCommand: true);
        return () =>
            Kind == "8080" ? ParallelPanelBus.For8080(lines, strobe, select, control) : ParallelPanelBus.For6800(lines, strobe, select, control);
    }

    /// <summary>One line, or a range of numbers such as 4-11.</summary>
    private IEnumerable<GpioId> DataLines(string text)
    {
        if (text.Split('-', 2) is not [string from, string to] || GpioId.TryParse(from)?.Number is null)
            return [Id(text, "a data line")];
        int first = Number(from, "a data line", 0, 9999);
        return Enumerable.Range(first, Number(to, "a data line", first, 9999) - first + 1).Select(line => (GpioId)line);
    }

    private ControlLines Lines(bool dataCommand) =>
        new()
        {
            DataCommandId = dataCommand ? Line("dc") : null,
            ResetId = Line("reset"),
            PowerId = Line("power"),
            ChipId = Line("chip"),
        };

    private GpioId? Line(string key)
    {
        _known.Add(key);
        return _settings.TryGetValue(key, out string? value) ? Id(value, $"{key}=") : null;
    }

    private GpioId Id(string text, string what) =>
        GpioId.TryParse(text) ?? throw Bad($"{what} is '{text}'. {GpioId.Advice}");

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
