namespace Toolkit.Widgets;

/// <summary>A date, as year, month and day, which reads the same in every country. It offers only days that exist.</summary>
public sealed class DateEditor : FieldEditor<DateOnly>
{
    /// <summary>Creates an editor.</summary>
    public DateEditor(string text, DateOnly value, Action<DateOnly>? changed = null)
        : base(text, value, changed) { }

    /// <summary>The first year that turning reaches, unless the value is earlier. The default is 2000.</summary>
    public int FirstYear
    {
        get;
        set => SetAndRepaint(ref field, Math.Clamp(value, DateOnly.MinValue.Year, DateOnly.MaxValue.Year));
    } = 2000;

    /// <summary>The last year that turning reaches, unless the value is later. The default is 2099.</summary>
    public int LastYear
    {
        get;
        set => SetAndRepaint(ref field, Math.Clamp(value, DateOnly.MinValue.Year, DateOnly.MaxValue.Year));
    } = 2099;

    /// <inheritdoc/>
    protected override int FieldCount => 3;

    /// <summary>The default date stands for none, and nobody would turn from the year 1.</summary>
    protected override bool HasValue => Value != default;

    /// <inheritdoc/>
    protected override EditorField Describe(int index, ReadOnlySpan<int> numbers)
    {
        int year = HasValue ? Value.Year : FirstYear;
        return index switch
        {
            0 => new(Math.Min(FirstYear, year), Math.Max(LastYear, year), "D4", "-"),
            1 => new(1, 12, "D2", "-"),
            _ => new(1, DateTime.DaysInMonth(Math.Max(1, numbers[0]), Math.Max(1, numbers[1])), "D2"),
        };
    }

    /// <inheritdoc/>
    protected override void Split(Span<int> numbers) => Value.Deconstruct(out numbers[0], out numbers[1], out numbers[2]);

    /// <inheritdoc/>
    protected override DateOnly Join(ReadOnlySpan<int> numbers) => new(numbers[0], numbers[1], numbers[2]);
}
