namespace Toolkit.Markup;

/// <summary>Gathers errors, so that one run can report them all.</summary>
internal sealed class ErrorList
{
    /// <summary>By their text, because a template's mistake is met at each of its uses.</summary>
    private readonly Dictionary<string, MarkupError> _errors = [];

    public int Count => _errors.Count;

    public void Add(FilePosition position, string message)
    {
        Keep(new MarkupError(position, message));
        if (Count >= Limits.Errors)
            throw new MarkupException(position, $"Reading stops here, after {Limits.Errors} errors. Mend those first.");
    }

    /// <summary>Runs a step that a <see cref="MarkupException"/> may end, and keeps its errors.</summary>
    public void Catch(Action step)
    {
        try
        {
            step();
        }
        catch (MarkupException error)
        {
            foreach (MarkupError each in error.Errors)
                Keep(each);
        }
    }

    public IReadOnlyList<MarkupError> Sorted() =>
        [
            .. _errors
                .Values.OrderBy(error => error.File, StringComparer.Ordinal)
                .ThenBy(error => error.Line)
                .ThenBy(error => error.Column),
        ];

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw new MarkupException(Sorted());
    }

    private void Keep(MarkupError error) => _errors.TryAdd($"{error}", error);
}
