using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A straight line between two finite points, in a surface's coordinates.</summary>
internal readonly record struct Segment(double X0, double Y0, double X1, double Y1)
{
    /// <summary>Shapes are cut this far from a surface's corner, so that their numbers fit fixed point. The clip plays no part.</summary>
    public const int Guard = 2 * Surface.MaxSide;

    public bool IsNear => IsInsideGuard(X0, Y0, X1, Y1);

    public Segment Transposed => new(Y0, X0, Y1, X1);

    public Segment Reversed => new(X1, Y1, X0, Y0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInsideGuard(double x0, double y0, double x1, double y1) =>
        double.MaxNative(double.MaxNative(Math.Abs(x0), Math.Abs(y0)), double.MaxNative(Math.Abs(x1), Math.Abs(y1))) <= Guard;

    /// <summary>The part within a distance of both axes, if there is any.</summary>
    public Segment? Within(double reach) => RowsWithin(reach)?.Transposed.RowsWithin(reach)?.Transposed;

    /// <summary>The part within a distance of row 0, if there is any.</summary>
    public Segment? RowsWithin(double reach)
    {
        if (Math.Min(Y0, Y1) > reach || Math.Max(Y0, Y1) < -reach)
            return null;
        double y0 = Math.Clamp(Y0, -reach, reach);
        double y1 = Math.Clamp(Y1, -reach, reach);
        return new Segment(y0 == Y0 ? X0 : XAt(y0), y0, y1 == Y1 ? X1 : XAt(y1), y1);
    }

    /// <summary>The column at a row between the ends, which must differ. It is measured from the nearer end, whose digits count most.</summary>
    public double XAt(double y)
    {
        Segment fromNearer = Math.Abs(y - Y0) <= Math.Abs(y - Y1) ? this : Reversed;

        // Halves, so that no difference overflows.
        double share = (y / 2 - fromNearer.Y0 / 2) / (fromNearer.Y1 / 2 - fromNearer.Y0 / 2);
        return fromNearer.X0 + (fromNearer.X1 / 2 - fromNearer.X0 / 2) * (2 * share);
    }
}
