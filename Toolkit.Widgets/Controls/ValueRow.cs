using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>
/// A name on the left and a value to read on the right, in line with the controls of a menu.
/// It takes no focus unless it is made <see cref="Widget.Focusable"/>.
/// </summary>
public sealed class ValueRow : Control
{
    private char[] _chars = new char[16];
    private int _length;

    /// <summary>Creates a row.</summary>
    public ValueRow(string text, string? value = null)
        : base(text)
    {
        Focusable = false;
        Value = value;
    }

    /// <summary>The value, of up to 256 characters. One that does not fit takes a smaller font, and a number is never cut.</summary>
    [AllowNull]
    public string Value
    {
        get => new(Shown);
        set => SetValue(value);
    }

    internal override string Summary => $"{Text}: {Value}";

    private ReadOnlySpan<char> Shown => _chars.AsSpan(0, _length);

    /// <summary>Shows a number without allocating. One that is not finite shows as dashes.</summary>
    /// <param name="number">The number.</param>
    /// <param name="format">A .NET number format, which can hold a unit, as in <c>0.0'°C'</c>.</param>
    public void SetValue(double number, string format = "0.##") => SetValue(BigText.Format(number, format, stackalloc char[32]));

    /// <summary>Shows text without allocating.</summary>
    public void SetValue(ReadOnlySpan<char> text)
    {
        CheckThread();
        text = RowText.Clipped(text);
        if (text.SequenceEqual(Shown))
            return;
        if (_chars.Length < text.Length)
            _chars = new char[2 * text.Length];
        text.CopyTo(_chars);
        _length = text.Length;
        MarkDirtyRepaint();
        MarkDirtyLayout();
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => RowText.ValueWidth(Text, Shown, Font, room);

    /// <inheritdoc/>
    protected override int LeastValueWidth() => RowText.IsNumber(Shown) ? RowText.LeastWidth(Shown, Font) : 0;

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box) => DrawValueText(canvas, box, Shown, Foreground);
}
