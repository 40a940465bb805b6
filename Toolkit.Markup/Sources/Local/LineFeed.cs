using System.Text;

namespace Toolkit.Markup;

/// <summary>Reads a stream's lines on one thread, from when the first listener comes. A later one starts at the last line.</summary>
internal sealed class LineFeed(Func<Stream> open)
{
    private readonly Lock _gate = new();
    private Action<Line>? _listeners;
    private Line? _last;
    private bool _started;

    public void Listen(Action<Line> listener)
    {
        lock (_gate)
        {
            _listeners += listener;
            if (_last is { } line)
                listener(line);
            if (_started)
                return;
            _started = true;
        }
        new Thread(Read) { IsBackground = true, Name = "Standard input" }.Start();
    }

    public void Leave(Action<Line> listener)
    {
        lock (_gate)
            _listeners -= listener;
    }

    private void Read()
    {
        try
        {
            using var reader = new StreamReader(open(), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            ReadLines(reader);
            if (_last is null)
                Send(new Line("", "Standard input ended before its first line. Pipe a program into this one."));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Send(new Line("", $"Standard input cannot be read: {error.Message}"));
        }
    }

    private void ReadLines(StreamReader reader)
    {
        var line = new StringBuilder();
        bool skipping = false;

        // By the character, since a block read can wait for more than the line that has come.
        for (int next = reader.Read(); next >= 0; next = reader.Read())
        {
            if (next is '\n' or '\r')
            {
                Finish(line);
                skipping = false;
            }
            else if (!skipping && line.Append((char)next).Length > SourceLimits.Bytes)
            {
                Send(new Line("", SourceLimits.TooLarge("A line").Message));
                line.Clear();
                skipping = true;
            }
        }
        Finish(line);
    }

    private void Finish(StringBuilder line)
    {
        string text = line.ToString();
        line.Clear();
        if (!string.IsNullOrWhiteSpace(text))
            Send(new Line(text, null));
    }

    private void Send(Line line)
    {
        lock (_gate)
        {
            _last = line;
            _listeners?.Invoke(line);
        }
    }

    /// <summary>A line, or why there is none.</summary>
    public readonly record struct Line(string Text, string? Failure);
}
