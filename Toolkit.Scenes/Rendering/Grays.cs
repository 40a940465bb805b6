using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

internal static class Grays
{
    /// <summary>
    /// The nearest gray that a panel shows evenly: one of its own 16, which need no dither,
    /// or at 1 bit a sixteenth, which the ordered dither makes a small regular pattern.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Nearest(int gray, int levels) =>
        (byte)(levels == 2 ? Math.Min(255, (gray + 8) & ~15) : (gray + 8) / 17 * 17);
}
