namespace Toolkit.Markup;

/// <summary>A mistake in a screen file or style sheet.</summary>
public sealed class MarkupError
{
    private readonly FilePosition _position;

    internal MarkupError(FilePosition position, string message)
    {
        _position = position;
        Message = message;
    }

    /// <summary>The path of the file that holds it.</summary>
    public string File => _position.File;

    /// <summary>Its line, counted from 1.</summary>
    public int Line => _position.Line;

    /// <summary>Its column, counted from 1.</summary>
    public int Column => _position.Column;

    /// <summary>Its cause, and the next step.</summary>
    public string Message { get; }

    /// <summary>As <c>FILE:LINE:COLUMN: cause</c>, on one line, with nothing in it that a terminal would obey.</summary>
    public override string ToString() => Spelling.Printable($"{_position}: {Message}");
}
