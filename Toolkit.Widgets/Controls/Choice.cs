namespace Toolkit.Widgets;

/// <summary>One of several options on a single row. Its value is the option's index, or -1 when there are none.</summary>
public sealed class Choice : ValueControl<int>
{
    private IReadOnlyList<string> _options;

    /// <summary>Creates a choice.</summary>
    public Choice(string text, IEnumerable<string> options, int value = 0, Action<int>? changed = null)
        : base(text, 0)
    {
        _options = [.. options];
        SetValueWithoutNotify(value);
        Changed += changed;
    }

    /// <summary>The options. Setting them takes a copy, and keeps the value as near as it can.</summary>
    public IReadOnlyList<string> Options
    {
        get => _options;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            SetAndRemeasure(ref _options, [.. value]);
            Reconsider();
        }
    }

    private ReadOnlySpan<char> Chosen => Value < 0 ? "--" : Options[Value];

    /// <inheritdoc cref="ValueControl{T}.BindValue(Observable{T}, bool)"/>
    // The overload for an enum would otherwise hide this one.
    public new ValueControl<int> BindValue(Observable<int> source, bool onCommit = false) => base.BindValue(source, onCommit);

    /// <summary>Keeps it and an enum the same, both ways. It needs an option for each member, in the order of their values.</summary>
    /// <param name="source">The source, whose value the control takes at once.</param>
    /// <param name="onCommit">Whether the source gets only confirmed values, instead of every step of an edit.</param>
    public ValueControl<int> BindValue<TEnum>(Observable<TEnum> source, bool onCommit = false)
        where TEnum : struct, Enum => Use(ValueSource.Converted<TEnum, int>(source), onCommit);

    /// <inheritdoc/>
    protected override int Coerce(int value) => Math.Min(Math.Max(value, 0), Options.Count - 1);

    /// <inheritdoc/>
    protected override void Nudge(int steps, bool wrap) => Value = (Value + steps + Options.Count) % Math.Max(1, Options.Count);

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => MeasureValueText(Chosen, room);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box) => DrawValueText(canvas, box, Chosen);
}
