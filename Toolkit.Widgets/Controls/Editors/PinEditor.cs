namespace Toolkit.Widgets;

/// <summary>
/// A code of digits, of which only the one being turned shows. Each entry starts from zeros,
/// and raises <see cref="ValueControl{T}.Committed"/> even when it repeats the last. The value is empty until then.
/// </summary>
public sealed class PinEditor : FieldEditor<string>
{
    /// <summary>Creates an editor.</summary>
    /// <param name="text">What the row says.</param>
    /// <param name="length">The number of digits, from 1 to 12.</param>
    /// <param name="committed">A handler for <see cref="ValueControl{T}.Committed"/>.</param>
    public PinEditor(string text, int length = 4, Action<string>? committed = null)
        : base(text, "", null)
    {
        if (length is < 1 or > MostFields)
            throw new ArgumentOutOfRangeException(nameof(length), $"'{text}' cannot have {length} digits. Use 1 to {MostFields}.");
        Length = length;
        Committed += committed;
    }

    /// <summary>The number of digits.</summary>
    public int Length { get; }

    internal override string Summary => Text;

    /// <inheritdoc/>
    protected override int FieldCount => Length;

    /// <inheritdoc/>
    protected override bool IsSecret => true;

    /// <inheritdoc/>
    protected override bool HasValue => Value.Length > 0;

    /// <inheritdoc/>
    protected override string Coerce(string value) => value ?? "";

    /// <inheritdoc/>
    protected override EditorField Describe(int index, ReadOnlySpan<int> numbers) => new(0, 9, "D1");

    /// <inheritdoc/>
    protected override void Split(Span<int> numbers) => numbers.Clear();

    /// <inheritdoc/>
    protected override string Join(ReadOnlySpan<int> numbers) => string.Concat(numbers.ToArray());
}
