namespace Toolkit.Markup;

/// <summary>Gathers errors, so that one run can report them all.</summary>
internal sealed class ErrorList
{
    /// <summary>A set, because a template's mistake is met at each of its uses.</summary>
    private readonly HashSet<MarkupError> _errors = [];

    public int Count => _errors.Count;

    public void Add(FilePosition position, string message)
    {
        _errors.Add(new MarkupError(position, message));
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
            _errors.UnionWith(error.Errors);
        }
    }

    public IReadOnlyList<MarkupError> Sorted() =>
        [
            .. _errors
                .OrderBy(error => error.Position.File, StringComparer.Ordinal)
                .ThenBy(error => error.Position.Line)
                .ThenBy(error => error.Position.Column),
        ];

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw new MarkupException(Sorted());
    }
}
