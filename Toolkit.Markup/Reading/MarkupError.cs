namespace Toolkit.Markup;

/// <summary>A place in a screen file or style sheet.</summary>
/// <param name="File">The path.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column, counted from 1.</param>
public readonly record struct FilePosition(string File, int Line, int Column)
{
    /// <summary>As <c>FILE:LINE:COLUMN</c>, which editors can follow.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";

    internal static FilePosition StartOf(string file) => new(file, 1, 1);

    /// <summary>The place after some text that starts here.</summary>
    internal FilePosition After(ReadOnlySpan<char> text) =>
        text.LastIndexOf('\n') is >= 0 and int last
            ? new FilePosition(File, Line + text.Count('\n'), text.Length - last)
            : this with
            {
                Column = Column + text.Length,
            };
}

/// <summary>A mistake in a screen file or style sheet.</summary>
/// <param name="Position">Where it is.</param>
/// <param name="Message">Its cause, and the next step.</param>
public sealed record MarkupError(FilePosition Position, string Message)
{
    /// <summary>As <c>FILE:LINE:COLUMN: cause</c>, on one line, with nothing in it that a terminal would obey.</summary>
    public override string ToString() => Spelling.Printable($"{Position}: {Message}");
}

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
