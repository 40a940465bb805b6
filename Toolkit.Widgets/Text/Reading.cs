namespace Toolkit.Widgets;

/// <summary>Where and how a reading is set. <see cref="BigText.Place"/> explains the parts.</summary>
internal readonly record struct ReadingStyle(Rect Box, string Format, string? Unit, Font Font, bool Grows, Alignment Align);

/// <summary>A number set in large type. It is formatted and placed once for each value, and knows which part a new value changes.</summary>
internal sealed class Reading
{
    private const int MaxLength = 16;

    private readonly char[] _text = new char[MaxLength];
    private int _length;
    private double _value;
    private ReadingStyle _style;
    private BigText.Placement _placement;

    private ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>Takes a value, and gives the part that looks different from before.</summary>
    public Rect Update(double value, in ReadingStyle style)
    {
        bool sameStyle = style == _style;
        if (sameStyle && value.Equals(_value))
            return default;
        _value = value;
        ReadOnlySpan<char> text = BigText.Format(value, style.Format, stackalloc char[MaxLength]);
        if (sameStyle && text.SequenceEqual(Text))
            return default;

        BigText.Placement placement = BigText.Place(style.Box, text, style.Unit, style.Font, style.Grows, style.Align);
        Rect changed = placement.Bounds.Union(_placement.Bounds);
        if (sameStyle && placement.IsSameAs(_placement))
            changed = placement.Difference(Text, text, hasUnit: style.Unit is not null);
        text.CopyTo(_text);
        _length = text.Length;
        _style = style;
        _placement = placement;
        return changed;
    }

    public void Draw(Canvas canvas, byte gray) => BigText.Draw(canvas, _placement, Text, _style.Unit, gray);
}
