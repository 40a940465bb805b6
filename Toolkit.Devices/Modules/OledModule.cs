using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A panel: its controller, its glass and how to drive it. A new panel on a known controller is one of these.</summary>
public sealed record OledModule
{
    /// <summary>The built-in modules.</summary>
    public static IReadOnlyList<OledModule> All => ModuleCatalog.All;

    /// <summary>The name in messages and wear files.</summary>
    public required string Name { get; init; }

    /// <summary>The driver chip.</summary>
    public required OledController Controller { get; init; }

    /// <summary>The size of the glass.</summary>
    public required Size Size { get; init; }

    /// <summary>
    /// The vendor's initialisation in hex, such as <c>"A8 3F A1 C8 81 CF"</c>. It must give an upright picture, and its contrast is the default.
    /// Commands for on, off, addressing, start line and inverse may be left in: the driver sends its own.
    /// </summary>
    public required string Init { get; init; }

    /// <summary>The RAM position, in pixels, of the glass's top left pixel.</summary>
    public Point Offset { get; init; }

    /// <summary>The interfaces that the module brings out. The default is all that its controller has.</summary>
    public BusKinds Buses
    {
        get => field != 0 ? field : Chip.Of(Controller).Buses;
        init;
    }

    /// <summary>The fastest SPI clock in hertz. The default is the controller's limit.</summary>
    public int MaxSpiHz
    {
        get => field > 0 ? field : Chip.Of(Controller).MaxSpiHz;
        init;
    }

    /// <summary>The contrast while dimmed. Null is a quarter of the contrast in use.</summary>
    public byte? StandbyContrast { get; init; }

    /// <summary>The datasheet's operating points. Wear is reported against the first.</summary>
    public IReadOnlyList<PanelRating> Ratings { get; init; } = [];

    /// <summary>The colour of a lit pixel as 0xRRGGBB, for the simulator and the terminal.</summary>
    public int Color { get; init; } = 0xEAF2FF;

    /// <summary>The strips of glass that has more than one colour, from the top. Their rows add up to the height.</summary>
    public IReadOnlyList<GlassBand> Bands { get; init; } = [];

    /// <summary>Millimetres from one pixel to the next across the glass, for the simulator's true size.</summary>
    public double PixelPitch { get; init; } = 0.17;

    /// <summary>The gray levels: 2 or 16.</summary>
    public int Levels => Chip.Of(Controller).Levels;

    /// <summary>
    /// The built-in module of this name, in any letter case and with any punctuation.
    /// The start of a name will do where it fits only one, as <c>OEL9M0085</c> does.
    /// </summary>
    /// <exception cref="ArgumentException">There is none, or more than one.</exception>
    public static OledModule FromName(string name) => ModuleNames.Find(name?.Trim() ?? "");

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal int ColorOfRow(int y)
    {
        foreach (GlassBand band in Bands)
        {
            if (y < band.Rows)
                return band.Color;
            y -= band.Rows;
        }
        return Color;
    }

    internal int ContrastFor(in Presentation presentation, int fullContrast)
    {
        int contrast = (int)(fullContrast * presentation.Brightness + 0.5);
        if (presentation.Dimmed)
            contrast = Math.Min(contrast, StandbyContrast ?? contrast / 4);

        // 0 is not valid on the SSD1315.
        return Math.Max(1, contrast);
    }
}
