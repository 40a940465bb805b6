using Toolkit.Devices;

namespace Toolkit.CommandLine;

/// <summary>Settles which module a command draws for.</summary>
public static class PanelChoice
{
    /// <summary>A frame buffer says what it is, an emulated bus can show any module, and a wired panel must be named.</summary>
    /// <param name="named">What --module says.</param>
    /// <param name="bus">The bus string.</param>
    /// <param name="emulated">The module for an emulated bus, if the command has a default.</param>
    public static OledModule ModuleOn(OledModule? named, string bus, OledModule? emulated = null)
    {
        var parsed = new BusString(bus);
        if (parsed.Kind == "fb")
            return parsed.FrameBuffer().Describe(named);
        return named
            ?? (parsed.Kind is "i2c" or "spi" or "8080" or "6800" ? null : emulated)
            ?? throw new ArgumentException("No panel is named. Add --module NAME; 'oled modules' lists them.");
    }
}
