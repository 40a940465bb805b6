using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Devices;

/// <summary>Reads an unsigned integer as a bit for each byte of a row.</summary>
internal static class ColumnMask
{
    public const int WidestSmear = 63;

    extension<TMask>(TMask mask)
        where TMask : struct, IBinaryInteger<TMask>
    {
        public bool IsEmpty => mask == TMask.Zero;

        public int Count => int.CreateTruncating(TMask.PopCount(mask));

        /// <summary>The lowest set bit.</summary>
        public int First => int.CreateTruncating(TMask.TrailingZeroCount(mask));

        /// <summary>One past the highest set bit.</summary>
        public int End
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => 8 * Unsafe.SizeOf<TMask>() - int.CreateTruncating(TMask.LeadingZeroCount(mask));
        }

        /// <summary>The number of unbroken runs of set bits.</summary>
        public int Runs
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (mask & ~(mask << 1)).Count;
        }

        /// <summary>The first run, and those that follow it across gaps of at most some width.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TMask FirstSpan(int widestGap)
        {
            // Adding its lowest bit carries through the first run of the smeared mask, and clears it.
            TMask smeared = mask.Smeared(widestGap);
            return mask & ~(smeared + (smeared & -smeared));
        }

        /// <summary>Each set bit also sets some of those above it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TMask Smeared(int distance)
        {
            int done = 0;
            for (; 2 * done + 1 < distance; done = 2 * done + 1)
                mask |= mask << done + 1;
            return mask | mask << distance - done;
        }
    }
}
