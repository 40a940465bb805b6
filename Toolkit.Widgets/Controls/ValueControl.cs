namespace Toolkit.Widgets;

/// <summary>A control that holds a value. Submit starts and ends editing, turning changes the value, and Cancel puts the old one back.</summary>
public abstract class ValueControl<T> : Control
{
    /// <summary>The room before a value for the highlight of editing.</summary>
    private protected const int Halo = 2;

    private T _value;
    private T _beforeEditing;

    /// <summary>Creates a control. Override <see cref="Nudge"/> to let input change its value.</summary>
    protected ValueControl(string text, T value)
        : base(text) => _value = _beforeEditing = value;

    /// <summary>Raised for each change of the value, by input or by code, even in the middle of an edit.</summary>
    public event Action<T>? Changed;

    /// <summary>Raised when input confirms a new value: the one to save or act on. Code, and an edit that is cancelled, do not raise it.</summary>
    public event Action<T>? Committed;

    /// <summary>The value.</summary>
    public T Value
    {
        get => _value;
        set
        {
            if (SetAndRemeasure(ref _value, Coerce(value)))
                Changed?.Invoke(_value);
        }
    }

    /// <summary>Whether input is changing the value instead of moving the focus.</summary>
    public bool IsEditing => HasState(WidgetStates.Editing);

    internal override string Summary => $"{Text}: {Value}";

    /// <summary>Sets the value without raising <see cref="Changed"/>.</summary>
    public void SetValueWithoutNotify(T value) => SetAndRemeasure(ref _value, Coerce(value));

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (!IsEditing && key != InputKey.Submit)
            return false;
        if (!IsEditing)
            _beforeEditing = _value;
        if (key is InputKey.Submit or InputKey.Cancel)
            SetState(WidgetStates.Editing, !IsEditing);
        if (key == InputKey.Submit && !IsEditing && !EqualityComparer<T>.Default.Equals(_value, _beforeEditing))
            Commit();
        if (key == InputKey.Cancel)
            Value = _beforeEditing;
        if (key.ValueStep() != 0)
            Nudge(key.ValueStep(), wrap: key == InputKey.Cycle);
        return true;
    }

    /// <summary>Turns any value into one that the control can hold.</summary>
    protected virtual T Coerce(T value) => value;

    /// <summary>Moves the value while it is being edited.</summary>
    /// <param name="steps">Positive for more, negative for less.</param>
    /// <param name="wrap">Whether to go round at the end, because a lone button cannot turn back.</param>
    protected virtual void Nudge(int steps, bool wrap) { }

    private protected void Commit() => Committed?.Invoke(_value);

    /// <summary>The gray to draw the value in: dark while it stands on the highlight.</summary>
    protected byte ValueGray => IsEditing ? (byte)0 : Foreground;

    /// <summary>The part of the value that is lit while editing.</summary>
    private protected virtual int HighlightWidth => Math.Min(ValueWidth(ContentSize.Width), ContentSize.Width);

    /// <inheritdoc/>
    // The highlight is part of the frame because it covers the padding too.
    protected override void DrawFrame(Canvas canvas, Rect box)
    {
        base.DrawFrame(canvas, box);
        if (IsEditing)
            canvas.FillRect(
                Rect.FromEdges(box.Right - Padding.Right - BorderWidth - HighlightWidth, 0, box.Right, box.Bottom),
                Foreground,
                radius: 1
            );
    }

    /// <summary>Draws a value as the built-in controls do. It needs a box two pixels wider than the text.</summary>
    protected void DrawValueText(Canvas canvas, Rect box, ReadOnlySpan<char> text) =>
        canvas.DrawText(
            text,
            new Rect(box.X + Halo, TextTop, box.Width - Halo, Font.LineHeight),
            Font,
            ValueGray,
            new TextOptions { Horizontal = Alignment.End }
        );
}
