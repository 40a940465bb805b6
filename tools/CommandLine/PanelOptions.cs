using System.CommandLine;
using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;

namespace Toolkit.CommandLine;

/// <summary>What the shared options say. Module, bus, rate and hold are null when not given.</summary>
public sealed record PanelArguments(OledModule? Module, string? Bus, DisplayAppOptions Options, int? Fps, TimeSpan? Hold, ErrorDiffusion? Diffusion)
{
    /// <summary>For a timer, which takes at most 49 days.</summary>
    public TimeSpan HoldOrForever => Hold is { TotalDays: < 49 } time ? time : Timeout.InfiniteTimeSpan;
}

/// <summary>The options that oled and the demos share.</summary>
public sealed class PanelOptions
{
    private readonly Option<string> _module = Text("--module", "NAME", "The panel. 'oled modules' lists them.");
    private readonly Option<string> _bus = Text("--bus", "BUS", "i2c:1, spi:0.0,dc=24,reset=25, 8080:..., 6800:..., fb:1, sim, terminal or file:out.png.");
    private readonly Option<string> _rotate = Text("--rotate", "0|90|180|270", "Turns the picture clockwise.");
    private readonly Option<bool> _mirror = new("--mirror") { Description = "Flips the glass left to right." };
    private readonly Option<string> _offset = Text("--offset", "X,Y", "The RAM position of the glass's top left pixel.");
    private readonly Option<string> _contrast = Text("--contrast", "N", "The contrast, from 0 to 255.");
    private readonly Option<string> _supply = Text("--supply", "external|pump|pump8v5|pump9v", "Where the panel's high voltage comes from.");
    private readonly Option<bool> _noStartLine = new("--no-start-line") { Description = "For a panel that shows scrolled pictures in pieces." };
    private readonly Option<string> _dither = Text("--dither", "none|bayer|blue-noise", "How grays become the panel's levels.");
    private readonly Option<string> _care = Text("--care", string.Join('|', CarePolicy.Names), "The burn-in policy.");
    private readonly Option<string> _refresh = Text(
        "--refresh",
        "SECONDS",
        "How often settings and RAM are sent again; 0 is never. The default is 60."
    );
    private readonly Option<string> _fps = Text("--fps", "N", "The frame rate; 0 is as fast as the bus allows.");
    private readonly Option<string> _hold = Text("--hold", "SECONDS", "How long the last picture stays before exit.");
    private readonly Option<string> _exit = Text("--exit", "off|keep", "What the panel does at exit. The default is off.");
    private readonly Option<string> _wearFile = Text("--wear-file", "FILE", "A file that keeps the panel's wear between runs.");
    private readonly bool _diffusion;

    /// <param name="command">Gets the options.</param>
    /// <param name="diffusion">Whether --dither also takes the error diffusions, for a command that shows a still image.</param>
    public PanelOptions(Command command, bool diffusion = false)
    {
        _diffusion = diffusion;
        if (diffusion)
            _dither.HelpName = $"floyd-steinberg|atkinson|{_dither.HelpName}";
        Option[] glass = [_module, _bus, _rotate, _mirror, _offset, _contrast, _supply, _noStartLine];
        Option[] run = [_dither, _care, _refresh, _fps, _hold, _exit, _wearFile];
        foreach (Option option in glass.Concat(run))
            command.Options.Add(option);
    }

    public static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    /// <summary>An option's value, or the fallback when it is not given. An error names the option.</summary>
    public static T Value<T>(ParseResult result, Option<string> option, Func<string, T> parse, T fallback)
    {
        try
        {
            return result.GetValue(option) is { } text ? parse(text) : fallback;
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{option.Name}: {Setting.Explain(error)}", error);
        }
    }

    public static int? Number(ParseResult result, Option<string> option, int min, int max) =>
        Value<int?>(result, option, text => Setting.Number(text, min, max), null);

    /// <summary>An enum's name in any letter case, with or without hyphens.</summary>
    public static T Name<T>(string text)
        where T : struct, Enum => Setting.Name<T>(text);

    public PanelArguments Read(ParseResult result, DisplayAppOptions defaults)
    {
        int? fps = Number(result, _fps, 0, 1000);
        ErrorDiffusion? diffusion = !_diffusion
            ? null
            : result.GetValue(_dither)?.Replace("-", "").ToLowerInvariant() switch
            {
                null or "floydsteinberg" => ErrorDiffusion.FloydSteinberg,
                "atkinson" => ErrorDiffusion.Atkinson,
                _ => null,
            };
        DisplayAppOptions options = defaults with
        {
            Rotation = Value(result, _rotate, Setting.Rotation, defaults.Rotation),
            Mirror = result.GetValue(_mirror),
            Offset = Value<Point?>(result, _offset, text => Setting.Offset(text), null),
            Contrast = (byte?)Number(result, _contrast, 0, 255),
            Supply = Value(result, _supply, Setting.Name<PanelSupply>, defaults.Supply),
            UseStartLine = !result.GetValue(_noStartLine),
            Dither = diffusion is null ? Value(result, _dither, Setting.Name<Dither>, defaults.Dither) : Dither.None,
            Care = Value(result, _care, CarePolicy.FromName, defaults.Care),
            Refresh = Value(result, _refresh, Setting.Time, defaults.Refresh),
            Exit = Value(result, _exit, Setting.Name<ExitPolicy>, defaults.Exit),
            WearFile = result.GetValue(_wearFile),
            FrameRate = fps == 0 ? 1000 : fps ?? defaults.FrameRate,
        };
        TimeSpan? hold = Value<TimeSpan?>(result, _hold, text => Setting.Time(text), null);
        return new(Value<OledModule?>(result, _module, OledModule.FromName, null), result.GetValue(_bus), options, fps, hold, diffusion);
    }

    /// <summary>The options that were given, as keys of a display's configuration section.</summary>
    public Dictionary<string, string?> ToConfiguration(ParseResult result, string section)
    {
        PanelArguments given = Read(result, new());
        (string Key, string? Value)[] all =
        [
            ("Module", given.Module?.Name),
            ("Bus", given.Bus),
            ("Rotation", result.GetValue(_rotate)),
            ("Mirror", given.Options.Mirror ? "true" : null),
            ("Offset", result.GetValue(_offset)),
            ("Contrast", result.GetValue(_contrast)),
            ("Supply", result.GetValue(_supply)),
            ("UseStartLine", given.Options.UseStartLine ? null : "false"),
            ("Dither", result.GetValue(_dither)),
            ("Care:Preset", result.GetValue(_care)),
            ("Refresh", result.GetValue(_refresh)),
            ("Exit", result.GetValue(_exit)),
            ("WearFile", given.Options.WearFile),
            ("FrameRate", given.Fps is null ? null : $"{given.Options.FrameRate}"),
        ];
        return all.Where(setting => setting.Value is not null).ToDictionary(setting => $"{section}:{setting.Key}", setting => setting.Value);
    }
}
