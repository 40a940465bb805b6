namespace Toolkit.Widgets;

/// <summary>
/// Text typed with a wheel: turn to a character and press to add it. The wheel also holds a tick, which ends the edit, and a delete arrow.
/// For more than a few letters, set <see cref="UsesKeyboard"/>.
/// </summary>
public sealed class TextEntry : ValueControl<string>
{
    /// <summary>The wheel's places before its characters.</summary>
    private const int Done = 0;
    private const int Delete = 1;
    private const int Symbols = 2;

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
    } = KeyGroups.Ascii;

    /// <summary>The length at which input adds no more. The default is 64.</summary>
    public int MaxLength { get; set; } = 64;

    /// <summary>Whether the value shows as stars.</summary>
    public bool IsPassword
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <summary>Whether Submit opens an <see cref="OnScreenKeyboard"/> in place of the wheel. The value then changes only when that is confirmed.</summary>
    public bool UsesKeyboard { get; set; }

    internal override string Summary => IsPassword ? Text : base.Summary;

    private int Cell => Math.Max(7, Font.Measure("W").Width);

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (UsesKeyboard && !IsEditing && key == InputKey.Submit)
        {
            OpenKeyboard();
            return true;
        }
        if (!IsEditing)
            _wheel = Done;
        if (key != InputKey.Submit || _wheel == Done)
            return base.OnInput(key);
        if (_wheel == Delete)
            Value = TypedText.WithoutLast(Value);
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
    protected override int ValueWidth(int room) => IsEditing ? room : MeasureValueText(Shown(stackalloc char[TypedText.MostShown]), room);

    /// <inheritdoc/>
    protected override Rect GetHighlight(Rect box) => Rect.FromEdges(Math.Max(0, box.Right - Cell - Halo), box.Y, box.Right, box.Bottom);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        ReadOnlySpan<char> shown = Shown(stackalloc char[TypedText.MostShown]);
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

    private ReadOnlySpan<char> Shown(Span<char> buffer)
    {
        if (IsPassword)
            return TypedText.Masked(Value, buffer, revealLast: false);
        return IsEditing ? TypedText.Tail(Value) : Value;
    }

    private void OpenKeyboard()
    {
        var keyboard = new OnScreenKeyboard(Text, Value) { Alphabet = Alphabet, IsPassword = IsPassword, MaxLength = MaxLength };
        string before = Value;
        keyboard.Confirmed += text =>
        {
            if (text == before)
                return;
            Value = text;
            Commit();
        };
        _ = keyboard.ShowAsync(Screen!);
    }
}
