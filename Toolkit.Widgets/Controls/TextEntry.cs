namespace Toolkit.Widgets;

/// <summary>
/// Text typed with a wheel: turn to a character and press to add it. The wheel also holds a tick, which ends the edit, and a delete arrow.
/// </summary>
public sealed class TextEntry : ValueControl<string>
{
    /// <summary>The wheel's places before its characters.</summary>
    private const int Done = 0,
        Delete = 1,
        Symbols = 2;

    private int _wheel;

    /// <summary>Creates an entry.</summary>
    public TextEntry(string text, string value = "", Action<string>? changed = null)
        : base(text, value ?? "") => Changed += changed;

    /// <summary>The characters on the wheel, from the Basic Multilingual Plane. The default is printable ASCII.</summary>
    public string Alphabet
    {
        get;
        set
        {
            if (SetAndRepaint(ref field, value ?? ""))
                _wheel = Done;
        }
    } = "abcdefghijklmnopqrstuvwxyz0123456789 .-_ABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~";

    /// <summary>The length at which input adds no more. The default is 64.</summary>
    public int MaxLength { get; set; } = 64;

    /// <summary>Whether the value shows as stars.</summary>
    public bool IsPassword
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    internal override string Summary => IsPassword ? Text : base.Summary;

    private protected override int HighlightWidth => Math.Min(Cell + Halo, ContentSize.Width);

    private protected override bool ValueFillsRow => IsEditing;

    private int Cell => Math.Max(7, Font.Measure("W").Width);

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (!IsEditing)
            _wheel = Done;
        if (key != InputKey.Submit || _wheel == Done)
            return base.OnInput(key);
        if (_wheel == Delete)
            Value = Value[..Math.Max(0, Value.Length - (Value.Length > 1 && char.IsLowSurrogate(Value[^1]) ? 2 : 1))];
        else if (Value.Length < MaxLength)
            Value += Alphabet[_wheel - Symbols];
        return true;
    }

    /// <inheritdoc/>
    protected override string Coerce(string value) => value ?? "";

    /// <inheritdoc/>
    protected override void Nudge(int steps, bool wrap) =>
        SetAndRepaint(ref _wheel, (_wheel + steps + Symbols + Alphabet.Length) % (Symbols + Alphabet.Length));

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => Math.Min(room / 2, Font.Measure(Shown(stackalloc char[64], tail: false)).Width + Halo);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        ReadOnlySpan<char> shown = Shown(stackalloc char[64], tail: IsEditing);
        if (!IsEditing)
        {
            DrawValueText(canvas, box, shown);
            return;
        }

        int x = box.Right - Cell;
        canvas.DrawText(shown, x - Halo - 1 - Font.Measure(shown).Width, TextTop, Font, Foreground);
        if (_wheel < Symbols)
            canvas.DrawStencil(_wheel == Done ? Icons.Check : Icons.ArrowLeft, x, Math.Max(0, Middle - 3), ValueGray);
        else
            canvas.DrawText(Alphabet.AsSpan(_wheel - Symbols, 1), x + 1, TextTop, Font, ValueGray);
    }

    private ReadOnlySpan<char> Shown(Span<char> buffer, bool tail)
    {
        int length = Math.Min(Value.Length, buffer.Length);
        if (IsPassword)
            buffer.Fill('*');
        else
            (tail ? Value.AsSpan(^length) : Value.AsSpan(0, length)).CopyTo(buffer);
        return buffer[..length];
    }
}
