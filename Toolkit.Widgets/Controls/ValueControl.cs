namespace Toolkit.Widgets;

/// <summary>
/// A control that holds a value. Submit starts and ends editing, and turning changes the value.
/// Cancel undoes the user's steps: it goes back to the value from before them, or to one that code has set since.
/// </summary>
public abstract partial class ValueControl<T> : Control
{
    /// <summary>The room before a value for the highlight of editing.</summary>
    private protected const int Halo = 2;

    private T _value;

    /// <summary>What Cancel goes back to.</summary>
    private T _baseline;

    /// <summary>Creates a control. Override <see cref="Nudge"/> to let input change its value.</summary>
    protected ValueControl(string text, T value)
        : base(text)
    {
        _value = value;
        _baseline = value;
    }

    /// <summary>Raised for each change of the value, by input or by code, even in the middle of an edit.</summary>
    public event Action<T>? Changed;

    /// <summary>
    /// Raised when input confirms a new value: the one to save or act on. Code, and an edit that is cancelled, do not raise it.
    /// While it has a handler, an edit that loses the focus is cancelled, so that no unconfirmed value stays on show.
    /// </summary>
    public event Action<T>? Committed;

    /// <summary>The value.</summary>
    public T Value
    {
        get => _value;
        set
        {
            bool changed = Store(value);
            if (!(InOnInput && IsEditing && _writesOnCommit))
                _binding?.Write(_value, byUser: InOnInput);
            if (changed)
                Changed?.Invoke(_value);
        }
    }

    /// <summary>Whether input is changing the value instead of moving the focus.</summary>
    public bool IsEditing => HasState(WidgetStates.Editing);

    internal override string Summary => $"{Text}: {Value}";

    /// <summary>Whether it was last given NaN, which it cannot hold.</summary>
    internal bool IsUnknown
    {
        get;
        private set => SetAndRemeasure(ref field, value);
    }

    /// <summary>The gray to draw the value in: dark while it stands on the highlight.</summary>
    protected byte ValueGray => IsEditing ? (byte)0 : Foreground;

    /// <summary>Sets the value without raising <see cref="Changed"/>, or writing it to what the control is bound to.</summary>
    public void SetValueWithoutNotify(T value) => Store(value);

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key == InputKey.Submit && !IsEditing)
        {
            _baseline = _value;
            _binding?.BeginEdit();
            SetEditing(true);
            return true;
        }
        if (!IsEditing)
            return false;
        switch (key)
        {
            case InputKey.Submit:
                SetEditing(false);
                if (!Same(_value, _baseline))
                    Commit();
                return true;
            case InputKey.Cancel:
                SetEditing(false);
                Undo();
                return true;
            case var _ when key.ValueStep() != 0:
                Nudge(key.ValueStep(), wrap: key == InputKey.Cycle);
                return true;
            default:
                return false;
        }
    }

    /// <inheritdoc/>
    protected override void OnStateChanged(WidgetStates changed)
    {
        base.OnStateChanged(changed);
        if (!changed.HasFlag(WidgetStates.Editing))
            return;
        MarkDirtyLayout();
        if (!IsEditing && !IsFocused && (Committed is not null || _writesOnCommit))
            Undo();
    }

    /// <summary>Turns any value into one that the control can hold.</summary>
    protected virtual T Coerce(T value) => value;

    /// <summary>Moves the value while it is being edited.</summary>
    /// <param name="steps">Positive for more, negative for less.</param>
    /// <param name="wrap">Whether to go round at the end, because a lone button cannot turn back.</param>
    protected virtual void Nudge(int steps, bool wrap) { }

    /// <summary>Raises <see cref="Committed"/>, for a control that confirms a value in a way of its own.</summary>
    protected void Commit()
    {
        _binding?.Write(_value, byUser: true);
        Committed?.Invoke(_value);
    }

    /// <summary>The part of the value's box that is lit while editing. The default is all of it.</summary>
    protected virtual Rect GetHighlight(Rect box) => box;

    /// <inheritdoc/>
    // The highlight is part of the frame because it covers the padding too.
    protected override void DrawFrame(Canvas canvas, Rect box)
    {
        base.DrawFrame(canvas, box);
        if (!IsEditing)
            return;
        Rect lit = GetHighlight(ValueBox);
        int inset = Padding.Left + BorderWidth;
        int left = lit.X <= 0 && RightToLeft ? 0 : lit.X + inset;
        int right = lit.Right >= ContentSize.Width ? box.Right : lit.Right + inset;
        canvas.FillRect(Rect.FromEdges(left, ValueBox.Y, right, box.Bottom), Foreground, radius: 1);
    }

    /// <summary>The room for <see cref="DrawValueText"/>, to return from <see cref="Control.ValueWidth"/>. It shares a tight row with the text.</summary>
    protected int MeasureValueText(ReadOnlySpan<char> text, int room) =>
        RowText.ValueWidth(Text, RowText.Clipped(text), Font, room - Halo) + Halo;

    /// <summary>
    /// Draws a value as the built-in controls do. It needs a box two pixels wider than the text.
    /// In a narrower one it takes a smaller font, and a number is never cut.
    /// </summary>
    protected void DrawValueText(Canvas canvas, Rect box, ReadOnlySpan<char> text) => DrawValueText(canvas, WithoutHalo(box), text, ValueGray);

    /// <summary>A value that needs the whole row has the padding for its halo.</summary>
    private protected Rect WithoutHalo(Rect box) =>
        box.Width >= ContentSize.Width ? box : box with { X = box.X + (RightToLeft ? 0 : Halo), Width = box.Width - Halo };

    private static bool Same(T first, T second) => EqualityComparer<T>.Default.Equals(first, second);

    private bool Store(T value)
    {
        bool changed = SetAndRemeasure(ref _value, Coerce(value));
        IsUnknown = typeof(T) == typeof(double) && value is double.NaN;
        if (changed && InOnInput)
            RestartScrolling();

        // A program that listens to Changed may hand the user's own step back, and Cancel must still undo that.
        if (!InOnInput && (changed || Changed is null))
            _baseline = _value;
        return changed;
    }

    private void Undo()
    {
        T edited = _value;
        if (_binding is null)
            Store(_baseline);
        else
            _binding.Undo();
        if (!Same(edited, _value))
            Changed?.Invoke(_value);
    }
}
