namespace Toolkit.Widgets;

/// <summary>A time of day, on the 24-hour clock.</summary>
public sealed class TimeEditor : FieldEditor<TimeOnly>
{
    /// <summary>Creates an editor.</summary>
    public TimeEditor(string text, TimeOnly value = default, Action<TimeOnly>? changed = null)
        : base(text, value, changed) { }

    /// <summary>Whether it has a field for seconds. Without one, an edit sets them to zero.</summary>
    public bool ShowSeconds
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <inheritdoc/>
    protected override int FieldCount => ShowSeconds ? 3 : 2;

    /// <inheritdoc/>
    protected override EditorField Describe(int index, ReadOnlySpan<int> numbers) =>
        new(0, index == 0 ? 23 : 59, "D2", index < FieldCount - 1 ? ":" : "");

    /// <inheritdoc/>
    protected override void Split(Span<int> numbers) => Value.Deconstruct(out numbers[0], out numbers[1], out numbers[2]);

    /// <inheritdoc/>
    protected override TimeOnly Join(ReadOnlySpan<int> numbers) => new(numbers[0], numbers[1], ShowSeconds ? numbers[2] : 0);
}
