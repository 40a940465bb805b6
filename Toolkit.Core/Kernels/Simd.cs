using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>A loop over a run of bytes, written once for all vector widths and once without vectors.</summary>
internal interface IKernel
{
    /// <summary>The bytes to produce or compare.</summary>
    int Length { get; }

    /// <summary>Needs at least one whole vector. A tail is done by a last vector that overlaps the one before.</summary>
    void Vector<TSimd, TVector>()
        where TSimd : ISimd<TVector>
        where TVector : struct;

    void Scalar();
}

internal static class Simd
{
    /// <summary>Runs a kernel on the widest vectors that the machine has and the run fills.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<TKernel>(ref TKernel kernel)
        where TKernel : IKernel, allows ref struct
    {
        if (Vector512.IsHardwareAccelerated && kernel.Length >= 64)
            kernel.Vector<Simd512, Vector512<byte>>();
        else if (Vector256.IsHardwareAccelerated && kernel.Length >= 32)
            kernel.Vector<Simd256, Vector256<byte>>();
        else if (Vector128.IsHardwareAccelerated && kernel.Length >= 16)
            kernel.Vector<Simd128, Vector128<byte>>();
        else
            kernel.Scalar();
    }
}
