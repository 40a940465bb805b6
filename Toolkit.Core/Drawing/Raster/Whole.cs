using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Rounds to whole pixels. A cast and <see cref="Math.Floor(double)"/> cost several times more on plain x86-64.</summary>
internal static class Whole
{
    /// <summary>The value must fit an int.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Floor(double value)
    {
        int truncated = double.ConvertToIntegerNative<int>(value);
        return truncated - (value < truncated ? 1 : 0);
    }

    /// <summary>The value must fit an int.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Ceiling(double value) => -Floor(-value);

    /// <summary>Brings any value but NaN within <see cref="Interval.Far"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Near(double value) => double.MinNative(double.MaxNative(value, -Interval.Far), Interval.Far);
}
