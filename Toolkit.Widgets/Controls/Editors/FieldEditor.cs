namespace Toolkit.Widgets;

/// <summary>
/// A control for a value that is several numbers, such as a time. Turning changes the lit one, and Submit goes on to the next.
/// The value changes only when the last is confirmed, so a half-made one is never acted on.
/// </summary>
public abstract class FieldEditor<T> : ValueControl<T>
{
    /// <summary>The most numbers in a value.</summary>
    private protected const int MostFields = 12;

    private const int LongestText = 96;

    private readonly int[] _draft = new int[MostFields];
    private int _current;
    private bool _touched;

    /// <summary>Creates an editor. Override <see cref="FieldCount"/>, <see cref="Describe"/>, <see cref="Split"/> and <see cref="Join"/>.</summary>
    protected FieldEditor(string text, T value, Action<T>? changed = null)
        : base(text, value) => Changed += changed;

    /// <summary>The numbers in a value, from 1 to 12.</summary>
    protected abstract int FieldCount { get; }

    /// <summary>Whether each edit starts from zeros and always counts, and only the lit number shows.</summary>
    protected virtual bool IsSecret => false;

    /// <summary>Whether the value is one that the fields can spell. If not, they show as dashes.</summary>
    protected virtual bool HasValue => true;

    private int CheckedCount =>
        FieldCount is >= 1 and <= MostFields
            ? FieldCount
            : throw new InvalidOperationException($"'{Text}' has a FieldCount of {FieldCount}. Use 1 to {MostFields}.");

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (!IsEditing)
        {
            if (key == InputKey.Submit)
                StartDraft();
            return base.OnInput(key);
        }
        switch (key)
        {
            case InputKey.Submit when _current >= FieldCount - 1:
                Confirm();
                return true;
            case InputKey.Submit or InputKey.Right or InputKey.Left:
                SetAndRemeasure(ref _current, Math.Clamp(_current + (key == InputKey.Left ? -1 : 1), 0, FieldCount - 1));
                return true;
            default:
                return base.OnInput(key);
        }
    }

    /// <inheritdoc/>
    protected override void Nudge(int steps, bool wrap)
    {
        Span<int> numbers = Numbers(stackalloc int[MostFields]);
        int index = Math.Min(_current, FieldCount - 1);
        EditorField field = Describe(index, numbers);
        long count = (long)field.Maximum - field.Minimum + 1;
        int stride = Screen!.Input.GetStride(count);

        // A slow turn goes round, as a clock's minutes do. A fast one stops at the end.
        long next = (long)numbers[index] - field.Minimum + (long)steps * stride;
        next = stride == 1 ? (next + count) % count : Math.Clamp(next, 0, count - 1);
        SetAndRemeasure(ref _draft[index], (int)(field.Minimum + next));
        _touched = true;
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room)
    {
        Span<char> buffer = stackalloc char[LongestText];
        ReadOnlySpan<char> text = Spell(buffer, 0, FieldCount, out _);
        int share = IsEditing ? room - Halo : MeasureValueText(text, room) - Halo;

        // A value that cannot be whole has no reason to crowd the name out.
        if (!Fits(text, room))
        {
            share = IsEditing ? share : room * 2 / 3;
            text = SpellWithin(share, buffer, out _);
        }
        return Font.Fit(text, share).Measure(text).Width + Halo;
    }

    /// <inheritdoc/>
    // It goes by the widest value, so that the row keeps its height through an edit.
    protected override int LeastValueWidth()
    {
        Span<int> numbers = stackalloc int[MostFields];
        Span<char> buffer = stackalloc char[LongestText];
        int length = 0;
        for (int i = 0; i < CheckedCount; i++)
        {
            EditorField field = Describe(i, numbers);
            numbers[i] = field.Maximum;
            length += Write(field.Maximum, field.Format, buffer[length..]);
            length += Write(field.Suffix, buffer[length..]);
        }
        return RowText.LeastWidth(buffer[..length], Font) + Halo;
    }

    /// <inheritdoc/>
    protected override Rect GetHighlight(Rect box)
    {
        ReadOnlySpan<char> text = SpellWithin(WithoutHalo(box).Width, stackalloc char[LongestText], out Range lit);
        (Font font, int left) = Place(text, box);
        int start = left + font.Measure(text[..lit.Start]).Width;
        return Rect.FromEdges(start - 1, box.Y, start + font.Measure(text[lit]).Width, box.Bottom);
    }

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        ReadOnlySpan<char> text = SpellWithin(WithoutHalo(box).Width, stackalloc char[LongestText], out Range lit);
        (Font font, int left) = Place(text, box);
        if (left < box.X)
        {
            canvas.DrawText("…", box with { Y = TextTop }, Font, Foreground, new TextOptions { Horizontal = Alignment.End });
            return;
        }
        int top = TextTop + Font.Ascent - font.Ascent;
        canvas.DrawText(text, left, top, font, Foreground);
        if (IsEditing)
            canvas.DrawText(text[lit], left + font.Measure(text[..lit.Start]).Width, top, font, ValueGray);
    }

    /// <summary>A field's range and spelling, which may depend on the numbers before it.</summary>
    protected abstract EditorField Describe(int index, ReadOnlySpan<int> numbers);

    /// <summary>Fills in the value's numbers, in a span with room for 12. It is called only when <see cref="HasValue"/>.</summary>
    protected abstract void Split(Span<int> numbers);

    /// <summary>Makes a value of numbers, each within its field's range.</summary>
    protected abstract T Join(ReadOnlySpan<int> numbers);

    private void StartDraft()
    {
        Array.Clear(_draft);
        if (HasValue)
            Split(_draft);
        _current = 0;
        _touched = IsSecret || !HasValue;
    }

    /// <summary>With no step taken, it keeps what code has set meanwhile, and any precision that the fields lack.</summary>
    private void Confirm()
    {
        T edited = Join(Numbers(stackalloc int[MostFields]));
        SetEditing(false);
        if (!_touched || (!IsSecret && EqualityComparer<T>.Default.Equals(edited, Value)))
            return;
        Value = edited;
        Commit();
    }

    /// <summary>What the fields show. The draft itself is not limited, so that the 31st survives a turn through February.</summary>
    private Span<int> Numbers(Span<int> numbers)
    {
        if (!IsEditing && HasValue)
            Split(numbers);
        for (int i = 0; IsEditing && i < CheckedCount; i++)
        {
            EditorField field = Describe(i, numbers);
            numbers[i] = Math.Clamp(_draft[i], field.Minimum, field.Maximum);
        }
        return numbers[..CheckedCount];
    }

    private bool Fits(ReadOnlySpan<char> text, int width) => Font.Fit(text, width).Measure(text).Width <= width;

    /// <summary>Where even the smallest font is too wide, whole fields give way to an ellipsis, and the lit one stays.</summary>
    private ReadOnlySpan<char> SpellWithin(int width, Span<char> buffer, out Range lit)
    {
        int kept = IsEditing ? Math.Min(_current, FieldCount - 1) : 0;
        int first = 0;
        int end = FieldCount;
        while (true)
        {
            ReadOnlySpan<char> text = Spell(buffer, first, end, out lit);
            if (end - first == 1 || Fits(text, width))
                return text;
            if (kept - first > end - 1 - kept)
                first++;
            else
                end--;
        }
    }

    private ReadOnlySpan<char> Spell(Span<char> buffer, int first, int end, out Range lit)
    {
        Span<int> numbers = Numbers(stackalloc int[MostFields]);
        int length = 0;
        lit = default;
        if (first > 0)
            buffer[length++] = '…';
        for (int i = first; i < end; i++)
        {
            EditorField field = Describe(i, numbers);
            int written = StandIn(i) is { } mark ? Write([mark], buffer[length..]) : Write(numbers[i], field.Format, buffer[length..]);
            if (i == _current)
                lit = length..(length + written);
            length += written;
            length += Write(field.Suffix, buffer[length..]);
        }
        if (end < numbers.Length)
            length += Write("…", buffer[length..]);
        return buffer[..length];
    }

    private int Write(int number, string format, Span<char> buffer) =>
        number.TryFormat(buffer, out int written, format, provider: null) ? written : throw TooLong();

    private int Write(ReadOnlySpan<char> text, Span<char> buffer) => text.TryCopyTo(buffer) ? text.Length : throw TooLong();

    private InvalidOperationException TooLong() =>
        new($"The fields of '{Text}' come to more than {LongestText} characters. Shorten their formats or suffixes.");

    /// <summary>What shows in place of a field's number, if anything.</summary>
    private char? StandIn(int index)
    {
        if (IsEditing ? IsSecret && index > _current : !HasValue)
            return '-';
        return IsSecret && !(IsEditing && index == _current) ? '*' : null;
    }

    /// <summary>The font and left edge of the text.</summary>
    private (Font Font, int Left) Place(ReadOnlySpan<char> text, Rect box)
    {
        box = WithoutHalo(box);
        Font font = Font.Fit(text, box.Width);
        return (font, box.Right - font.Measure(text).Width);
    }
}
