using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>The rectangle that a rounded shape's corners are centred on. For a circle it is a point.</summary>
internal readonly struct RoundCore
{
    public readonly double Top;
    public readonly double Bottom;

    // Each side as the whole column at or inside it, and the fraction beyond that.
    private readonly int _left;
    private readonly int _right;
    private readonly float _beyondLeft;
    private readonly float _beyondRight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RoundCore(double left, double top, double right, double bottom)
    {
        left = Whole.Near(left);
        right = Whole.Near(right);
        Top = Whole.Near(top);
        Bottom = Whole.Near(bottom);
        _left = Whole.Ceiling(left);
        _right = Whole.Floor(right);
        _beyondLeft = (float)(_left - left);
        _beyondRight = (float)(right - _right);
    }

    /// <summary>The columns inside it.</summary>
    public Interval Columns => new(_left, _right + 1);

    /// <summary>The rows inside it.</summary>
    public Interval Rows => new(Whole.Ceiling(Top), Whole.Floor(Bottom) + 1);

    /// <summary>Whether its corners are pixels, so that a shape round it is the same on all four sides.</summary>
    public bool IsWhole => _beyondLeft == 0 && Top == Whole.Floor(Top);

    /// <summary>How far a row lies above or below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Down(int y) => (float)double.MaxNative(double.MaxNative(Top - y, y - Bottom), 0);

    /// <summary>How far a column lies to one side of it.</summary>
    public float Across(int x) => Across(Vector128.Create(x)).ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Across(Vector128<int> columns)
    {
        Vector128<float> before = Vector128.ConvertToSingle(Vector128.Create(_left) - columns) - Vector128.Create(_beyondLeft);
        Vector128<float> after = Vector128.ConvertToSingle(columns - Vector128.Create(_right)) - Vector128.Create(_beyondRight);
        return Vector128.MaxNative(Vector128.MaxNative(before, after), Vector128<float>.Zero);
    }

    /// <summary>The columns within a distance of it. There are none for a negative one, or for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Within(float across) =>
        across >= 0
            ? new Interval(_left - float.ConvertToIntegerNative<int>(_beyondLeft + across), _right + float.ConvertToIntegerNative<int>(_beyondRight + across) + 1)
            : default;
}
