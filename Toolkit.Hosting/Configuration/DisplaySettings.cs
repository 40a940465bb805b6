using Microsoft.Extensions.Configuration;

namespace Toolkit.Hosting;

/// <summary>Everything that a configuration section says about one display. docs/hosting.md lists the keys.</summary>
/// <remarks>Only a frame buffer can do without a module.</remarks>
internal sealed record DisplaySettings(OledModule? Module, string Bus, DisplayAppOptions Options, InputSettings? Input)
{
    /// <summary>The key to name when the bus is wrong. Null for a display that was described in code.</summary>
    public string? BusKey { get; private init; }

    public static DisplaySettings Read(IConfigurationSection section, DisplayAppOptions? defaults = null)
    {
        var reader = new SectionReader(section);
        defaults ??= new();
        OledModule? module = reader.Read("Bus", text => defaults.ProviderOf(text) is null && new BusString(text).Kind == "fb", false)
            ? reader.Read<OledModule?>("Module", OledModule.FromName, null)
            : reader.Require("Module", OledModule.FromName, "ssd1306-128x64");
        string bus = reader.Require("Bus", text => Checked(text, module, defaults), "i2c:1");
        DisplayAppOptions options = defaults with
        {
            Rotation = reader.Read("Rotation", Setting.Rotation, defaults.Rotation),
            Mirror = reader.Read("Mirror", Setting.Switch, defaults.Mirror),
            Offset = reader.Read<Point?>("Offset", text => Checked(Setting.Offset(text), module), defaults.Offset),
            Contrast = reader.Read<byte?>("Contrast", text => (byte)Setting.Number(text, 0, 255), defaults.Contrast),
            Supply = reader.Read("Supply", text => Checked(Setting.Name<PanelSupply>(text), module), defaults.Supply),
            Dither = reader.Read("Dither", Setting.Name<Dither>, defaults.Dither),
            Refresh = reader.Read("Refresh", Setting.Time, defaults.Refresh),
            UseStartLine = reader.Read("UseStartLine", Setting.Switch, defaults.UseStartLine),
            FrameRate = reader.Read("FrameRate", text => Setting.Number(text, 1, 1000), defaults.FrameRate),
            Exit = reader.Read("Exit", Setting.Name<ExitPolicy>, defaults.Exit),
            WearFile = reader.Read<string?>("WearFile", text => text, defaults.WearFile),
            WearSaveInterval = reader.Read("WearSaveInterval", text => CheckedSaveInterval(Setting.Time(text)), defaults.WearSaveInterval),
            RequirePanel = reader.Read("RequirePanel", Setting.Switch, defaults.RequirePanel),
            Care = ReadCare(reader.Child("Care"), reader.Read("Care", CarePolicy.FromName, defaults.Care)),
        };
        var settings = new DisplaySettings(module, bus, options, new InputSettings(reader.Child("Input")));
        reader.RefuseUnknownKeys();
        return settings with { BusKey = $"{section.Path}:Bus" };
    }

    private static CarePolicy ReadCare(SectionReader reader, CarePolicy care)
    {
        care = reader.Read("Preset", CarePolicy.FromName, care);
        care = reader.Read("ShiftPixels", text => care with { ShiftPixels = Setting.Number(text, 0, Presentation.MaxShift) }, care);
        care = reader.Read("ShiftInterval", text => care with { ShiftInterval = Setting.Time(text) }, care);
        care = reader.Read("RollInterval", text => care with { RollInterval = TimeOrNever(text) }, care);
        care = reader.Read("InvertInterval", text => care with { InvertInterval = TimeOrNever(text) }, care);
        care = reader.Read("DimAfter", text => care with { DimAfter = TimeOrNever(text) }, care);
        care = reader.Read("ScreensaverAfter", text => care with { ScreensaverAfter = TimeOrNever(text) }, care);
        care = reader.Read("SleepAfter", text => care with { SleepAfter = TimeOrNever(text) }, care);
        care = reader.Read("FadeAfter", text => care with { FadeAfter = TimeOrNever(text) }, care);
        care = reader.Read("FadeTo", text => care with { FadeTo = Setting.Share(text) }, care);
        care = reader.Read("IdleNeedsInput", text => care with { IdleNeedsInput = Setting.Switch(text) }, care);
        return reader.Read("QuietHours", text => care with { QuietHours = Setting.Hours(text) }, care);

        static TimeSpan? TimeOrNever(string text) => Setting.Time(text) is { Ticks: > 0 } time ? time : null;
    }

    private static string Checked(string bus, OledModule? module, DisplayAppOptions options)
    {
        if (options.ProviderOf(bus) is not null)
            return bus;
        var parsed = new BusString(bus);
        if (module is null)
            parsed.FrameBuffer();
        else
            parsed.Create(module).Check(module);
        return bus;
    }

    private static TimeSpan CheckedSaveInterval(TimeSpan interval)
    {
        new DisplayOptions { WearSaveInterval = interval }.Check();
        return interval;
    }

    private static Point Checked(Point offset, OledModule? module)
    {
        if (module is not null)
            _ = RamLayout.For(Chip.Of(module.Controller), module.Size, offset);
        return offset;
    }

    private static PanelSupply Checked(PanelSupply supply, OledModule? module)
    {
        if (module is not null)
            _ = new InitSequence(module, supply);
        return supply;
    }
}
