namespace Toolkit.Widgets;

/// <summary>A length of time, such as 1h30m00s. A value outside its range becomes the nearer end.</summary>
public sealed class DurationEditor : FieldEditor<TimeSpan>
{
    private static readonly TimeSpan Longest = TimeSpan.FromHours(9999);

    private static readonly (long Ticks, string Symbol)[] Units =
    [
        (TimeSpan.TicksPerHour, "h"),
        (TimeSpan.TicksPerMinute, "m"),
        (TimeSpan.TicksPerSecond, "s"),
    ];

    /// <summary>Creates an editor.</summary>
    /// <param name="text">What the row says.</param>
    /// <param name="maximum">The longest value, up to 9,999 hours. Under an hour, there is no field for hours.</param>
    /// <param name="value">The first value.</param>
    /// <param name="changed">A handler for <see cref="ValueControl{T}.Changed"/>.</param>
    public DurationEditor(string text, TimeSpan maximum, TimeSpan value = default, Action<TimeSpan>? changed = null)
        : base(text, TimeSpan.Zero, changed)
    {
        if (maximum <= TimeSpan.Zero || maximum > Longest)
            throw new ArgumentOutOfRangeException(nameof(maximum), $"'{text}' cannot run to {maximum}. Use a time above zero, up to 9999 hours.");
        Maximum = maximum;
        SetValueWithoutNotify(value);
    }

    /// <summary>The longest value.</summary>
    public TimeSpan Maximum { get; }

    /// <summary>Whether it has a field for seconds. The default is true.</summary>
    public bool ShowSeconds
    {
        get;
        set => SetAndRemeasure(ref field, value);
    } = true;

    /// <inheritdoc/>
    protected override int FieldCount => Units.Length - FirstUnit - (ShowSeconds ? 0 : 1);

    private int FirstUnit => Maximum.TotalHours >= 1 ? 0 : 1;

    /// <inheritdoc/>
    protected override TimeSpan Coerce(TimeSpan value) => new(Math.Clamp(value.Ticks, 0, Maximum.Ticks));

    /// <inheritdoc/>
    protected override EditorField Describe(int index, ReadOnlySpan<int> numbers)
    {
        (long ticks, string symbol) = Units[FirstUnit + index];
        int room = (int)((Maximum - Join(numbers[..index])).Ticks / ticks);
        return index == 0 ? new(0, room, "D1", symbol) : new(0, Math.Min(room, 59), "D2", symbol);
    }

    /// <inheritdoc/>
    protected override void Split(Span<int> numbers)
    {
        long rest = Value.Ticks;
        for (int i = 0; i < FieldCount; i++)
            numbers[i] = (int)Math.DivRem(rest, Units[FirstUnit + i].Ticks, out rest);
    }

    /// <inheritdoc/>
    protected override TimeSpan Join(ReadOnlySpan<int> numbers)
    {
        long ticks = 0;
        for (int i = 0; i < numbers.Length; i++)
            ticks += numbers[i] * Units[FirstUnit + i].Ticks;
        return new TimeSpan(ticks);
    }
}
