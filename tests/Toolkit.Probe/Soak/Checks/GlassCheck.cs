using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Hosting;

namespace Toolkit.Probe;

/// <summary>Judges the emulated panel by its pixels alone.</summary>
internal static class GlassCheck
{
    /// <summary>The panel must be on, since a dark one would equal a fresh render of any picture.</summary>
    public static void IsFresh(ScreenTester tester, string after)
    {
        Surface glass = tester.Capture();
        SoakFailure.Unless(tester.Emulator.IsOn, $"The panel is off after {after}.");
        Surface fresh = FreshRender.Of(tester);
        if (!glass.Pixels.SequenceEqual(fresh.Pixels))
            throw new SoakFailure($"The glass is wrong after {after}. It shows\n{glass.ToAscii()}\nand not\n{fresh.ToAscii()}");
    }

    /// <summary>Whether a text in the tiny font stands anywhere on the glass, whole and not struck through.</summary>
    public static bool Reads(Surface glass, string text)
    {
        Size size = Font.Tiny.Measure(text);
        var wanted = new Surface(size.Width, size.Height);
        new Canvas(wanted, 2).DrawText(text, 0, 0, Font.Tiny);
        for (int y = 0; y <= glass.Height - size.Height; y++)
        {
            for (int x = 0; x <= glass.Width - size.Width; x++)
            {
                if (Matches(glass, x, y, wanted))
                    return true;
            }
        }
        return false;
    }

    private static bool Matches(Surface glass, int left, int top, Surface wanted)
    {
        for (int y = 0; y < wanted.Height; y++)
        {
            for (int x = 0; x < wanted.Width; x++)
            {
                if ((glass[left + x, top + y] > 0) != (wanted[x, y] > 0))
                    return false;
            }
        }
        return true;
    }
}
