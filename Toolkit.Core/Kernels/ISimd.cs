namespace Toolkit.Core;

/// <summary>The byte-wise vector operations that the kernels use, so that each kernel is one loop for every width.</summary>
internal interface ISimd<TVector>
    where TVector : struct
{
    static abstract int Count { get; }

    static abstract TVector Create(byte value);

    static abstract TVector Load(ref readonly byte source, nint offset);

    static abstract void Store(TVector value, ref byte destination, nint offset);

    static abstract TVector AddSaturate(TVector x, TVector y);

    static abstract TVector Subtract(TVector x, TVector y);

    static abstract TVector HighNibbles(TVector x);

    /// <summary>Adds <paramref name="step"/> to the lanes where x &gt; y, compared unsigned.</summary>
    static abstract TVector AddWhereAbove(TVector sum, TVector step, TVector x, TVector y);

    /// <summary>Joins the high nibbles of each pair of lanes into a byte: <paramref name="lower"/> fills the first half.</summary>
    static abstract TVector JoinHighNibbles(TVector lower, TVector upper, bool highFirst);

    /// <summary>A bit for each lane in which the two differ.</summary>
    static abstract ulong Differences(TVector x, TVector y);
}
