using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>Shows text. In a fixed-width font, only the characters that change are drawn again.</summary>
public class Label : Widget
{
    /// <summary>The most characters that are shown. <see cref="Text"/> keeps the rest.</summary>
    public const int MaxShownLength = 16_384;

    /// <summary>Shorter text is quicker to measure whole and remember.</summary>
    private const int LongText = 256;

    private char[] _chars = [];
    private int _length;
    private string? _text;
    private RichText? _rich;

    /// <summary>Whether the text is all printable ASCII, which in a fixed-width font is one cell for each character.</summary>
    private bool _ascii = true;
    private (Font? Font, Size Size) _natural;
    private Marquee _marquee = new();
    private Alignment? _textAlign;

    /// <summary>Creates a label.</summary>
    public Label(string? text = null) => Text = text;

    /// <summary>The text. Line breaks start new lines, a terminal's escape sequences are left out, and nothing in it is markup.</summary>
    [AllowNull]
    public string Text
    {
        get => _text ??= _rich?.ToString() ?? new string(Shown);
        set
        {
            Store(value.AsSpan(0, Math.Min(value?.Length ?? 0, MaxShownLength)));
            _text = value ?? "";
        }
    }

    /// <summary>Where each line sits across the label. On a right-to-left screen, the start is the right edge.</summary>
    public Alignment TextAlign
    {
        get => _textAlign ?? ThemeStyle.TextAlign ?? Alignment.Start;
        set
        {
            Alignment before = TextAlign;
            if (Set(ref _textAlign, value) && value != before)
                MarkDirtyRepaint();
        }
    }

    /// <summary>Where the lines sit down the label. The default is the middle.</summary>
    public Alignment VerticalAlign
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = Alignment.Center;

    /// <summary>What happens to text that is too wide.</summary>
    public TextOverflow Overflow
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <summary>The marquee's speed in pixels a second, from 1 to 1000.</summary>
    public int MarqueeSpeed
    {
        get => _marquee.Speed;
        set => SetAndRepaint(ref _marquee.Speed, Math.Clamp(value, 1, 1000));
    }

    /// <summary>How long the marquee rests at the start of each pass, up to an hour.</summary>
    public TimeSpan MarqueePause
    {
        get => _marquee.Pause;
        set => SetAndRepaint(ref _marquee.Pause, new TimeSpan(Math.Clamp(value.Ticks, 0, TimeSpan.TicksPerHour)));
    }

    internal override string Summary => Text;

    /// <summary>Where text is formatted before it is compared with what shows. Longer text borrows from the array pool.</summary>
    internal char[] Scratch => field ??= new char[48];

    private ReadOnlySpan<char> Shown => _chars.AsSpan(0, _length);

    private long Now => Screen?.Time.UnscaledTicks ?? 0;

    /// <summary>The width of each character, when the label can place them by multiplying; otherwise 0.</summary>
    private int CellWidth => _ascii && Overflow != TextOverflow.Shrink ? Font.CellWidth : 0;

    private ShapedText Shaped => _rich?.Shape(Font, RightToLeft) ?? ShapeCache.Get(Shown, Font, RightToLeft);

    private TextOptions Options =>
        new()
        {
            Horizontal = TextAlign,
            Vertical = VerticalAlign,
            Wrap = Overflow == TextOverflow.Wrap,
            Clip = Overflow == TextOverflow.Clip,
            Shrink = Overflow == TextOverflow.Shrink,
            RightToLeft = RightToLeft,
        };

    /// <summary>The size with no wrapping.</summary>
    private Size Natural
    {
        get
        {
            if (CellWidth is > 0 and int cell)
                return new Size(_length * cell, Font.LineHeight);
            if (_natural.Font != Font)
                _natural = (Font, Wrapped(int.MaxValue));
            return _natural.Size;
        }
    }

    /// <summary>Sets the text without allocating.</summary>
    public void SetText(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxShownLength)
            Text = text.ToString();
        else if (Store(text) || _text?.Length > MaxShownLength)
            _text = null;
    }

    /// <summary>Formats an interpolated string into the label without allocating: <c>label.SetText($"CPU {load}%")</c>.</summary>
    public void SetText([InterpolatedStringHandlerArgument("")] ref LabelFormatter text)
    {
        SetText(text.Text);
        text.Release();
    }

    /// <summary>
    /// Shows rich text, until the text is next set: <c>label.SetSpans(Icons.Fan, " Fan ", new(speed) { Bold = true })</c>.
    /// <see cref="Text"/> then reads as the spans' text. Rich text does not shrink.
    /// </summary>
    public void SetSpans(params ReadOnlySpan<TextSpan> spans)
    {
        CheckThread();
        if (_rich?.Holds(spans) == true)
            return;
        int widthBefore = ScrollingWidth();
        _rich ??= new RichText();
        _rich.Set(spans);
        MarkDirtyRepaint();
        MarkDirtyLayout();
        Keep(_rich.Shape(Font, RightToLeft).Text, ascii: false, widthBefore);
        _text = null;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        if (Overflow == TextOverflow.Wrap)
            return Wrapped(available.Width);
        return _length > LongText && CellWidth == 0 && available.Width < Unbounded ? MeasureUpTo(available.Width) : Natural;
    }

    /// <inheritdoc/>
    protected override void OnAttached() => _marquee.Restart(Now);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size room = ContentSize;
        if (CellWidth is > 0 and int cell && room.Width - _length * cell is >= 0 and int spare)
        {
            canvas.DrawText(Shown, Lead(spare), VerticalAlign.Lead(room.Height - Font.LineHeight), Font, Foreground);
        }
        else if (ScrollingWidth() is > 0 and int width)
        {
            var line = new Rect(0, VerticalAlign.Lead(room.Height - Natural.Height), room.Width, Natural.Height);
            RepaintAfter(
                _rich is null && Font.IsPlain(Shown)
                    ? _marquee.DrawPlain(canvas, Shown, width, line, Font, Foreground, Now)
                    : _marquee.DrawShaped(canvas, Shaped, width, line, Foreground, Now)
            );
        }
        else if (_rich is null)
        {
            canvas.DrawText(Shown, new Rect(room), Font, Foreground, Options);
        }
        else
        {
            TextBlock.Draw(canvas, Shaped, new Rect(room), Foreground, Options);
        }
    }

    private int Lead(int spare) => RightToLeft ? spare - TextAlign.Lead(spare) : TextAlign.Lead(spare);

    private Size Wrapped(int width) =>
        _rich is null && Font.PlainWidth(Shown, width) is >= 0 and int plain
            ? new Size(plain, Font.LineHeight)
            : TextBlock.Measure(Shaped, new Size(width, int.MaxValue));

    /// <summary>The size with no wrapping, but shaped only until a line is too wide, since no more of it can show.</summary>
    private Size MeasureUpTo(int room)
    {
        ShapedText text = Shaped;
        var lines = new LineBreaker(text, room, wrap: false);
        int width = 0;
        while (width <= room && lines.MoveNext())
            width = Math.Max(width, lines.Line.Width);
        return new Size(width, (text.Text.Count('\n') + 1) * text.LineHeight);
    }

    /// <summary>The text's width when it is a marquee of one line that does not fit; otherwise 0.</summary>
    private int ScrollingWidth() =>
        Overflow == TextOverflow.Marquee && Natural.Width > ContentSize.Width && (_ascii || Natural.Height == LineHeight()) ? Natural.Width : 0;

    private int LineHeight() => _rich is null ? Font.LineHeight : Shaped.LineHeight;

    private bool Store(ReadOnlySpan<char> text)
    {
        CheckThread();
        ReadOnlySpan<char> before = Shown;
        int same = before.CommonPrefixLength(text);
        int end = Math.Max(before.Length, text.Length);
        if (same == end && _rich is null)
            return false;

        bool ascii = Font.IsPrintableAscii(text);
        bool sameLength = text.Length == before.Length;
        int cell = Screen is not null && ascii ? CellWidth : 0;
        int spare = ContentSize.Width - end * cell;
        if (cell > 0 && spare >= 0 && (sameLength || Lead(2) == 0))
        {
            while (sameLength && before[end - 1] == text[end - 1])
                end--;
            MarkDirtyRepaint(new Rect(Lead(spare) + same * cell, 0, (end - same) * cell, Unbounded));
        }
        else
        {
            MarkDirtyRepaint();
        }
        if (cell == 0 || !sameLength || Overflow == TextOverflow.Wrap)
            MarkDirtyLayout();

        int widthBefore = ScrollingWidth();
        _rich = null;
        Keep(text, ascii, widthBefore);
        return true;
    }

    /// <summary>Copies the new text, and decides whether a marquee that was scrolling text of some width goes on from where it is.</summary>
    private void Keep(ReadOnlySpan<char> text, bool ascii, int scrollingWidth)
    {
        if (scrollingWidth > 0 && Marquee.IsSmallEdit(Shown, text))
            _marquee.KeepPlace(Now, scrollingWidth);
        else
            _marquee.Restart(Now);

        if (_chars.Length < text.Length)
            _chars = new char[Math.Max(16, 2 * text.Length)];
        text.CopyTo(_chars);
        _length = text.Length;
        _ascii = ascii;
        _natural.Font = null;
    }
}
