namespace Toolkit.Markup;

/// <summary>A place in a screen file or style sheet.</summary>
/// <param name="File">The path.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column, counted from 1.</param>
internal readonly record struct FilePosition(string File, int Line, int Column)
{
    /// <summary>As <c>FILE:LINE:COLUMN</c>, which editors can follow.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";

    public static FilePosition StartOf(string file) => new(file, 1, 1);

    /// <summary>The place after some text that starts here.</summary>
    public FilePosition After(ReadOnlySpan<char> text) =>
        text.LastIndexOf('\n') is >= 0 and int last
            ? new FilePosition(File, Line + text.Count('\n'), text.Length - last)
            : this with
            {
                Column = Column + text.Length,
            };
}
