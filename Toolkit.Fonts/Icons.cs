using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Status icons of 8x8 pixels, drawn to stand beside the normal font. <see cref="Large"/> gives each at 16x16.</summary>
public static class Icons
{
    private static readonly ConditionalWeakTable<Sprite, string> Names = [];
    private static readonly Sprite?[] Strengths = new Sprite?[5];

    /// <summary>Wireless network.</summary>
    public static Sprite Wifi => field ??= Rows("..####.. .#....#. #......# ..####.. .#....#. ........ ...##... ...##...");

    /// <summary>Wired network.</summary>
    public static Sprite Ethernet => field ??= Rows("..###... ..#.#... ..###... ...#.... .#####.. .#...#.. ###.###. ###.###.");

    /// <summary>Bluetooth.</summary>
    public static Sprite Bluetooth => field ??= Rows("...##... .#.#.#.. ..###... ...#.... ..###... .#.#.#.. ...##... ........");

    /// <summary>Signal bars.</summary>
    public static Sprite Signal => field ??= Rows("......#. ......#. ....#.#. ....#.#. ..#.#.#. ..#.#.#. #.#.#.#. #.#.#.#.");

    /// <summary>An arrow into a tray.</summary>
    public static Sprite Download => field ??= Rows("...#.... ...#.... .#####.. ..###... ...#.... #.....#. #######. ........");

    /// <summary>An arrow out of a tray.</summary>
    public static Sprite Upload => field ??= Rows("...#.... ..###... .#####.. ...#.... ...#.... #.....#. #######. ........");

    /// <summary>An empty battery.</summary>
    public static Sprite BatteryEmpty => field ??= Rows("........ #######. #.....## #.....## #.....## #######. ........ ........");

    /// <summary>A half-full battery.</summary>
    public static Sprite BatteryHalf => field ??= Rows("........ #######. ####..## ####..## ####..## #######. ........ ........");

    /// <summary>A full battery.</summary>
    public static Sprite BatteryFull => field ??= Rows("........ #######. ######## ######## ######## #######. ........ ........");

    /// <summary>A lightning bolt.</summary>
    public static Sprite Charging => field ??= Rows("....##.. ...##... ..##.... .#####.. ...##... ..##.... .##..... ........");

    /// <summary>The power symbol.</summary>
    public static Sprite Power => field ??= Rows("...#.... .#.#.#.. #..#..#. #..#..#. #.....#. .#...#.. ..###... ........");

    /// <summary>A thermometer.</summary>
    public static Sprite Temperature => field ??= Rows("...#.... ..#.#... ..#.#... ..#.#... ..###... .#####.. .#####.. ..###...");

    /// <summary>A fan.</summary>
    public static Sprite Fan => field ??= Rows(".###.... ..##..#. ...#.##. #######. ##.#.... #..##... ...###.. ........");

    /// <summary>A drop of water.</summary>
    public static Sprite Drop => field ??= Rows("...#.... ...#.... ..###... .#####.. .#####.. .#.###.. ..###... ........");

    /// <summary>The sun.</summary>
    public static Sprite Sun => field ??= Rows("...#.... .#...#.. ..###... #.###.#. ..###... .#...#.. ...#.... ........");

    /// <summary>The moon.</summary>
    public static Sprite Moon => field ??= Rows("..##.... .##..... ###..... ###..... ####..#. .#####.. ..###... ........");

    /// <summary>A processor.</summary>
    public static Sprite Cpu => field ??= Rows("..#.#... .#####.. ##...##. .#.#.#.. ##...##. .#####.. ..#.#... ........");

    /// <summary>A memory module.</summary>
    public static Sprite Memory => field ??= Rows("........ #######. #.#.#.#. #.#.#.#. #######. #.#.#.#. ........ ........");

    /// <summary>A disk drive.</summary>
    public static Sprite Disk => field ??= Rows(".#####.. #.....#. #.....#. #######. #####.#. #######. ........ ........");

    /// <summary>A clock.</summary>
    public static Sprite Clock => field ??= Rows("..###... .#...#.. #..#..#. #..##.#. #.....#. .#...#.. ..###... ........");

    /// <summary>Play.</summary>
    public static Sprite Play => field ??= Rows(".#...... .###.... .#####.. .######. .#####.. .###.... .#...... ........");

    /// <summary>Pause.</summary>
    public static Sprite Pause => field ??= Rows(".##.##.. .##.##.. .##.##.. .##.##.. .##.##.. .##.##.. .##.##.. ........");

    /// <summary>Stop.</summary>
    public static Sprite Stop => field ??= Rows("........ .#####.. .#####.. .#####.. .#####.. .#####.. ........ ........");

    /// <summary>The previous track.</summary>
    public static Sprite SkipBack => field ??= Rows("#.....#. #...###. #.#####. #######. #.#####. #...###. #.....#. ........");

    /// <summary>The next track.</summary>
    public static Sprite SkipForward => field ??= Rows("#.....#. ###...#. #####.#. #######. #####.#. ###...#. #.....#. ........");

    /// <summary>A loudspeaker.</summary>
    public static Sprite Volume => field ??= Rows("...#.#.. ..##..#. ####..#. ####..#. ####..#. ..##..#. ...#.#.. ........");

    /// <summary>A loudspeaker with a cross.</summary>
    public static Sprite Mute => field ??= Rows("..#..... .##..... ###.#.#. ###..#.. ###.#.#. .##..... ..#..... ........");

    /// <summary>Two arrows that cross.</summary>
    public static Sprite Shuffle => field ??= Rows(".....#.. ##..###. ..#.##.. ...#.... ..#.##.. ##..###. .....#.. ........");

    /// <summary>Two arrows in a loop.</summary>
    public static Sprite Repeat => field ??= Rows(".....#.. .######. #....#.. ........ .#....#. ######.. .#...... ........");

    /// <summary>A pair of notes.</summary>
    public static Sprite Music => field ??= Rows("..#####. ..#####. ..#...#. ..#...#. ..#.###. ###.###. ###..... ........");

    /// <summary>An arrow up.</summary>
    public static Sprite ArrowUp => field ??= Rows("...#.... ..###... .#.#.#.. #..#..#. ...#.... ...#.... ...#.... ........");

    /// <summary>An arrow down.</summary>
    public static Sprite ArrowDown => field ??= Rows("...#.... ...#.... ...#.... #..#..#. .#.#.#.. ..###... ...#.... ........");

    /// <summary>An arrow left.</summary>
    public static Sprite ArrowLeft => field ??= Rows("...#.... ..#..... .#...... #######. .#...... ..#..... ...#.... ........");

    /// <summary>An arrow right.</summary>
    public static Sprite ArrowRight => field ??= Rows("...#.... ....#... .....#.. #######. .....#.. ....#... ...#.... ........");

    /// <summary>A warning triangle.</summary>
    public static Sprite Warning => field ??= Rows("...#.... ..###... ..#.#... .##.##.. .#####.. ###.###. #######. ........");

    /// <summary>Information.</summary>
    public static Sprite Info => field ??= Rows("..###... .##.##.. #######. ###.###. ###.###. .##.##.. ..###... ........");

    /// <summary>A tick.</summary>
    public static Sprite Check => field ??= Rows("........ ......#. .....##. #...##.. ##.##... .###.... ..#..... ........");

    /// <summary>A cross.</summary>
    public static Sprite Cross => field ??= Rows("#.....#. .#...#.. ..#.#... ...#.... ..#.#... .#...#.. #.....#. ........");

    /// <summary>A padlock.</summary>
    public static Sprite Lock => field ??= Rows("..###... .#...#.. .#...#.. #######. ###.###. ###.###. #######. ........");

    /// <summary>A gear.</summary>
    public static Sprite Settings => field ??= Rows("...#.... .#####.. .##.##.. ##...##. .##.##.. .#####.. ...#.... ........");

    /// <summary>A house.</summary>
    public static Sprite Home => field ??= Rows("...#.... ..###... .#####.. #######. .#####.. .##.##.. .##.##.. ........");

    /// <summary>Nothing, in the room of an icon. It lines a row up with those that have one.</summary>
    public static Sprite Blank => field ??= Rows("........ ........ ........ ........ ........ ........ ........ ........");

    /// <summary>Four signal bars, of which the first few stand and the rest are dots.</summary>
    /// <param name="bars">From 0 to 4. Any other number counts as the nearer end.</param>
    public static Sprite SignalStrength(int bars)
    {
        bars = Math.Clamp(bars, 0, Strengths.Length - 1);
        return Strengths[bars] ??= Rows(string.Join(' ', Enumerable.Range(0, 8).Select(Row)));

        string Row(int y) => string.Concat(Enumerable.Range(0, 4).Select(bar => y == 6 || (bar < bars && y < 6 && y >= 5 - bar * 5 / 3) ? "#." : ".."));
    }

    /// <summary>The 16x16 form of one of these icons: <c>Icons.Large(Icons.Wifi)</c>. Any other sprite is scaled to fit that size.</summary>
    public static Sprite Large(Sprite icon)
    {
        ArgumentNullException.ThrowIfNull(icon);
        return Names.TryGetValue(icon, out string? name) && LargeIcons.Named(name) is { } drawn
            ? drawn
            : icon.Fit(new Size(LargeIcons.Side, LargeIcons.Side));
    }

    private static Sprite Rows(string rows, [CallerMemberName] string name = "")
    {
        Sprite icon = Sprite.FromAscii(rows.Replace(' ', '\n'));
        Names.Add(icon, name);
        return icon;
    }
}
