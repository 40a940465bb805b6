namespace Toolkit.Markup;

/// <summary>A screen file or style sheet could not be loaded. The message lists its errors, one a line.</summary>
public sealed class MarkupException : IOException
{
    internal MarkupException(IReadOnlyList<MarkupError> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    internal MarkupException(FilePosition position, string message)
        : this([new MarkupError(position, message)]) { }

    /// <summary>The errors, in the order of their places.</summary>
    public IReadOnlyList<MarkupError> Errors { get; }
}
