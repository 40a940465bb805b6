using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Copies runs that are mostly a few bytes long, for which a call and its tests of the length cost more than the copy.</summary>
internal static class ShortCopy
{
    /// <summary>Both sides need this much memory after the run. The destination's is overwritten.</summary>
    public const int Overrun = 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(ref byte from, ref byte to, nint length)
    {
        nint at = 0;
        do
        {
            Unsafe.CopyBlockUnaligned(ref Unsafe.Add(ref to, at), ref Unsafe.Add(ref from, at), Overrun);
            at += Overrun;
        } while (at < length);
    }
}
