using System.Text;

namespace Oled;

/// <summary>The last lines of a terminal's output, in fixed memory. Colours and other escape sequences are dropped.</summary>
internal sealed class LineTail(int capacity)
{
    /// <summary>More than any panel can show of one line.</summary>
    public const int LongestLine = 2048;

    private const char Escape = '\e';
    private const char Bell = '\a';

    private readonly StringBuilder[] _lines = [.. Enumerable.Range(0, capacity).Select(_ => new StringBuilder())];
    private long _started;
    private Next _next = Next.NewLine;
    private Sequence _sequence;

    /// <summary>Where the next character goes. A line starts only with its first, so the last line is not followed by a blank one.</summary>
    private enum Next
    {
        SameLine,
        NewLine,
        OverLine,
    }

    /// <summary>The part of an escape sequence that is being skipped (ECMA-48, section 5).</summary>
    private enum Sequence
    {
        None,
        Introducer,
        Control,
        Command,
    }

    private StringBuilder Current => _lines[(_started - 1) % capacity];

    /// <summary>The lines, oldest first.</summary>
    public string[] Snapshot()
    {
        int count = (int)Math.Min(_started, capacity);
        return [.. Enumerable.Range(0, count).Select(i => _lines[(_started - count + i) % capacity].ToString())];
    }

    public void Add(ReadOnlySpan<char> text)
    {
        foreach (char letter in text)
        {
            if (letter == '\n')
                EndLine();
            else if (letter == Escape)
                _sequence = Sequence.Introducer;
            else if (_sequence != Sequence.None)
                _sequence = After(_sequence, letter);
            else if (letter == '\r' && _next == Next.SameLine)
                _next = Next.OverLine;
            else if (letter == '\t' || !char.IsControl(letter))
                Put(letter == '\t' ? ' ' : letter);
        }
    }

    private static Sequence After(Sequence sequence, char letter) =>
        (sequence, letter) switch
        {
            (Sequence.Introducer, '[') => Sequence.Control,
            (Sequence.Introducer, ']') => Sequence.Command,
            (Sequence.Introducer, >= ' ' and <= '/') => sequence,
            (Sequence.Control, >= ' ' and <= '?') => sequence,
            (Sequence.Command, not Bell) => sequence,
            _ => Sequence.None,
        };

    private void EndLine()
    {
        if (_next == Next.NewLine)
            StartLine();
        _next = Next.NewLine;
        _sequence = Sequence.None;
    }

    private void Put(char letter)
    {
        if (_next == Next.NewLine)
            StartLine();
        else if (_next == Next.OverLine)
            Current.Clear();
        _next = Next.SameLine;
        if (Current.Length < LongestLine)
            Current.Append(letter);
    }

    private void StartLine()
    {
        _started++;
        Current.Clear();
    }
}
