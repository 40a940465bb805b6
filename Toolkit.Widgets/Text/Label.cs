using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>Shows text. When the text changes, only the characters that differ are drawn again.</summary>
public class Label : Widget
{
    /// <summary>The most characters that are shown. <see cref="Text"/> keeps the rest.</summary>
    public const int MaxShownLength = 16_384;

    private char[] _chars = [];
    private int _length;
    private string? _text;

    /// <summary>Whether the text is all printable ASCII, which in a fixed-width font is one cell for each character.</summary>
    private bool _plain = true;
    private (Font? Font, Size Size) _natural;
    private Marquee _marquee = new();

    /// <summary>Creates a label.</summary>
    public Label(string? text = null) => Text = text;

    /// <summary>The text. Line breaks start new lines, and nothing in it is markup.</summary>
    [AllowNull]
    public string Text
    {
        get => _text ??= new string(Shown);
        set
        {
            Store(value.AsSpan(0, Math.Min(value?.Length ?? 0, MaxShownLength)));
            _text = value ?? "";
        }
    }

    /// <summary>Where each line sits across the label.</summary>
    public Alignment TextAlign
    {
        get;
        set => SetAndRepaint(ref field, value);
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

    private Size Natural =>
        _plain && Font.CellWidth > 0
            ? new Size(_length * Font.CellWidth, Font.LineHeight)
            : (_natural.Font == Font ? _natural : _natural = (Font, Font.Measure(Shown))).Size;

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

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        Overflow == TextOverflow.Wrap && Natural.Width > available.Width ? Font.Measure(Shown, available.Width) : Natural;

    /// <inheritdoc/>
    protected override void OnAttached() => _marquee.Restart(Now);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        (Size room, Size natural) = (ContentSize, Natural);
        bool oneLine = natural.Height == Font.LineHeight;
        if (oneLine && natural.Width <= room.Width && Overflow != TextOverflow.Shrink)
        {
            canvas.DrawText(Shown, TextAlign.Lead(room.Width - natural.Width), VerticalAlign.Lead(room.Height - natural.Height), Font, Foreground);
        }
        else if (oneLine && Overflow == TextOverflow.Marquee)
        {
            var line = new Rect(0, VerticalAlign.Lead(room.Height - natural.Height), room.Width, natural.Height);
            RepaintAfter(_marquee.Draw(canvas, Shown, line, Font, Foreground, Now));
        }
        else
        {
            var options = new TextOptions
            {
                Horizontal = TextAlign,
                Vertical = VerticalAlign,
                Wrap = Overflow == TextOverflow.Wrap,
                Clip = Overflow == TextOverflow.Clip,
                Shrink = Overflow == TextOverflow.Shrink,
            };
            canvas.DrawText(Shown, new Rect(room), Font, Foreground, options);
        }
    }

    private bool Store(ReadOnlySpan<char> text)
    {
        CheckThread();
        ReadOnlySpan<char> before = Shown;
        int same = before.CommonPrefixLength(text),
            end = Math.Max(before.Length, text.Length);
        if (same == end)
            return false;

        bool plain = !text.ContainsAnyExceptInRange(' ', '~'),
            sameLength = text.Length == before.Length;
        int cell = Screen is not null && plain && _plain && Overflow != TextOverflow.Shrink ? Font.CellWidth : 0,
            spare = ContentSize.Width - end * cell;
        if (cell > 0 && spare >= 0 && (sameLength || TextAlign.Lead(2) == 0))
        {
            while (sameLength && before[end - 1] == text[end - 1])
                end--;
            MarkDirtyRepaint(new Rect(TextAlign.Lead(spare) + same * cell, 0, (end - same) * cell, Unbounded));
        }
        else
        {
            MarkDirtyRepaint();
        }
        if (cell == 0 || !sameLength || Overflow == TextOverflow.Wrap)
            MarkDirtyLayout();

        if (Overflow == TextOverflow.Marquee && Natural.Width > ContentSize.Width && Marquee.IsSmallEdit(before, text))
            _marquee.KeepPlace(Now, Natural.Width);
        else
            _marquee.Restart(Now);

        if (_chars.Length < text.Length)
            _chars = new char[Math.Max(16, 2 * text.Length)];
        text.CopyTo(_chars);
        _length = text.Length;
        _plain = plain;
        _natural.Font = null;
        return true;
    }
}
