using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>
/// A value that is linear across the screen. Outside its triangle it may wrap round, which stepping undoes.
/// </summary>
internal readonly record struct Ramp(int Start, int PerColumn, int PerRow)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int column, int row) => Start + column * PerColumn + row * PerRow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> At(Vector<int> columns, int row) => new Vector<int>(Start + row * PerRow) + columns * PerColumn;

    /// <summary>Narrows a row's run of columns to those where it is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Narrow(int row, ref int from, ref int end)
    {
        int value = At(0, row);
        if (PerColumn > 0)
            from = value < 0 ? Math.Max(from, (PerColumn - 1 - value) / PerColumn) : from;
        else if (value < 0)
            end = 0;
        else if (PerColumn < 0)
            end = Math.Min(end, value / -PerColumn + 1);
    }
}

/// <summary>
/// A triangle's edge functions, from the corner of its box. Each lane has the edge that leaves that lane's corner.
/// It is negative outside the edge, and in proportion to the weight of the opposite corner inside.
/// </summary>
internal readonly struct EdgeRamps
{
    public readonly Vector128<int> Start;
    public readonly Vector128<int> PerColumn;
    public readonly Vector128<int> PerRow;

    /// <summary>The start with its fraction, and without the bias that breaks ties.</summary>
    private readonly Vector128<float> _exactStart;
    private readonly float _toWeight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EdgeRamps(in ScreenTriangle triangle, Vector128<int> column, Vector128<int> row)
    {
        const int Bits = ScreenVertex.SubpixelBits;
        PerRow = ScreenTriangle.Next(triangle.X) - triangle.X;
        PerColumn = triangle.Y - ScreenTriangle.Next(triangle.Y);

        // Whole pixels and sixteenths are multiplied apart, which keeps the largest triangle inside an int.
        Vector128<int> x = (column << Bits) - triangle.X;
        Vector128<int> y = (row << Bits) - triangle.Y;
        Vector128<int> fraction = Vector128.Create(ScreenVertex.Subpixels - 1);
        Vector128<int> whole = PerColumn * (x >> Bits) + PerRow * (y >> Bits);
        Vector128<int> part = PerColumn * (x & fraction) + PerRow * (y & fraction);

        // The top-left rule: -1 unless the edge runs up, or level to the right.
        Vector128<int> bias = Vector128.LessThanOrEqual(PerColumn - Vector128.GreaterThan(PerRow, default), default);
        Start = whole + ((part + bias) >> Bits);
        _exactStart = Vector128.ConvertToSingle(whole) + Vector128.ConvertToSingle(part) * (1f / ScreenVertex.Subpixels);
        _toWeight = ScreenVertex.Subpixels / triangle.Area;
    }

    /// <summary>One edge's ramp.</summary>
    public Ramp this[int edge] => new(Start[edge], PerColumn[edge], PerRow[edge]);

    /// <summary>The ramp through a value at each corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ramp Through(Vector128<int> corners)
    {
        int first = corners.ToScalar();
        Vector128<float> opposite =
            Vector128.ConvertToSingle(ScreenTriangle.Previous(corners) - Vector128.Create(first)) * _toWeight;
        return new Ramp(
            first + Mix(_exactStart * opposite),
            Mix(Vector128.ConvertToSingle(PerColumn) * opposite),
            Mix(Vector128.ConvertToSingle(PerRow) * opposite));
    }

    /// <summary>The second edge is opposite the first corner, which adds nothing to itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mix(Vector128<float> shares) => (int)float.ConvertToIntegerNative<long>(shares[0] + shares[2]);
}
