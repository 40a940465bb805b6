using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>Fractions from 0 to 1.</summary>
internal static class Share
{
    /// <summary>Processors differ on NaN here, so there must be none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Clamp(Vector128<float> values) =>
        Vector128.MinNative(Vector128.MaxNative(values, Vector128<float>.Zero), Vector128<float>.One);

    /// <summary>From 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> ToCoverage(Vector128<float> shares) =>
        Vector128.ConvertToInt32Native(shares * Vector128.Create(255f) + Vector128.Create(0.5f));
}
