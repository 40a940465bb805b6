namespace Toolkit.Core;

/// <summary>An image, font or wear file could not be loaded: it is missing, damaged, of the wrong kind or past a limit.</summary>
public sealed class AssetException : IOException
{
    /// <summary>Creates the exception, for a loader of your own.</summary>
    /// <param name="fileName">The path, or the name given with the stream.</param>
    /// <param name="cause">What is wrong and what to do next. The message puts the file and line before it.</param>
    /// <param name="line">The line at fault in a text format, counted from 1.</param>
    /// <param name="inner">The exception that showed the fault.</param>
    public AssetException(string fileName, string cause, int? line = null, Exception? inner = null)
        : base(line is null ? $"{fileName}: {cause}" : $"{fileName}, line {line}: {cause}", inner)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The path, or the name given with the stream.</summary>
    public string FileName { get; }

    /// <summary>The line at fault in a text format, counted from 1.</summary>
    public int? Line { get; }
}
