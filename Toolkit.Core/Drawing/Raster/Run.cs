using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Columns from <paramref name="Start"/> up to <paramref name="End"/>. It is empty unless the end is greater.</summary>
internal readonly record struct Interval(int Start, int End)
{
    /// <summary>Far past any surface, and small enough that the sum of two fits an int.</summary>
    public const int Far = 1 << 29;

    public static Interval All => new(-Far, Far);

    public bool IsEmpty => Start >= End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(Interval other) => Start < other.End && End > other.Start && !IsEmpty;

    /// <summary>Whether another lies inside, with a margin at each end.</summary>
    public bool Holds(Interval other, int margin) => other.Start - margin >= Start && other.End + margin <= End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Intersect(Interval other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Before(int end) => new(Start, Math.Min(End, end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval From(int start) => new(Math.Max(Start, start), End);
}

/// <summary>One row of a convex shape: the pixels that it touches, and those among them that it covers wholly.</summary>
internal readonly record struct Run(Interval Touched, Interval Solid)
{
    /// <summary>A run with hard ends.</summary>
    public Run(Interval solid)
        : this(solid, solid) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Intersect(Run other) => new(Touched.Intersect(other.Touched), Solid.Intersect(other.Solid));

    /// <summary>What is left on each side of a hole. The two share no pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(Run hole, out Run left, out Run right)
    {
        if (hole.Touched.IsEmpty)
        {
            left = this;
            right = default;
            return;
        }
        Interval gap = hole.Solid.IsEmpty ? new Interval(hole.Touched.End, hole.Touched.End) : hole.Solid;
        left = new Run(Touched.Before(gap.Start), Solid.Before(hole.Touched.Start));
        right = new Run(Touched.From(gap.End), Solid.From(hole.Touched.End));
    }
}
