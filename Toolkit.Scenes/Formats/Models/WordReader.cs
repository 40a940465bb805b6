using System.Globalization;
using System.Text;

namespace Toolkit.Scenes;

/// <summary>
/// Reads text as lines of words, with any byte-order mark and line ending. It holds only a line at a time.
/// </summary>
internal sealed class WordReader(Stream stream, string name) : IDisposable
{
    private const int LongestLine = 1 << 20;

    private readonly StreamReader _reader =
        new(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    private char[] _buffer = new char[1 << 16];
    private int _filled;

    /// <summary>The unread part of this line runs from here to <see cref="_lineEnd"/>.</summary>
    private int _at;
    private int _lineEnd;
    private int _nextLine;
    private int _line;

    /// <summary>What is left of this line.</summary>
    public ReadOnlySpan<char> Rest => _buffer.AsSpan(_at.._lineEnd).Trim();

    /// <summary>Goes to the next line that is not blank. False at the end of the file.</summary>
    public bool NextLine()
    {
        while (ReadLine())
        {
            if (!Rest.IsEmpty)
                return true;
        }
        return false;
    }

    /// <summary>
    /// The next word of this line, or nothing at its end. A backslash at the end of a line joins the next to it.
    /// </summary>
    public ReadOnlySpan<char> Word()
    {
        while (Rest is "\\" && ReadLine()) { }
        while (_at < _lineEnd && char.IsWhiteSpace(_buffer[_at]))
            _at++;
        int start = _at;
        while (_at < _lineEnd && !char.IsWhiteSpace(_buffer[_at]) && !(_at > start && _buffer[_at] == '\\' && Rest is "\\"))
            _at++;
        return _buffer.AsSpan(start.._at);
    }

    /// <summary>The next word, on this line or a later one. Nothing at the end of the file.</summary>
    public ReadOnlySpan<char> WordOnAnyLine() => Rest.IsEmpty && !NextLine() ? default : Word();

    public Vector3 Point() => new(Number(), Number(), Number());

    public AssetException Error(string cause) => new(name, cause, _line);

    public void Dispose() => _reader.Dispose();

    private float Number()
    {
        ReadOnlySpan<char> word = Word();
        if (word.IsEmpty)
            throw Error("a corner needs three numbers. Export the model again.");

        // Exporters that follow the system's language write a decimal comma.
        Span<char> text = _buffer.AsSpan(_at - word.Length, word.Length);
        if (!word.Contains('.') && word.Count(',') == 1)
            text.Replace(',', '.');
        return float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out float value)
            ? value
            : throw Error($"{AssetStream.Quote(word)} is not a number. Export the model again.");
    }

    private bool ReadLine()
    {
        int length;
        bool more = true;

        // A carriage return at the end of the buffer may be half of a line's end.
        while (true)
        {
            length = _buffer.AsSpan(_nextLine.._filled).IndexOfAny('\r', '\n');
            if (!more || (length >= 0 && _nextLine + length + 1 < _filled))
                break;
            more = Refill();
        }
        _at = _nextLine;
        _lineEnd = length < 0 ? _filled : _at + length;
        if (_at == _filled)
            return false;
        _nextLine = Math.Min(_filled, _lineEnd + (_buffer.AsSpan(_lineEnd.._filled).StartsWith("\r\n") ? 2 : 1));
        _line++;
        return true;
    }

    private bool Refill()
    {
        _buffer.AsSpan(_nextLine.._filled).CopyTo(_buffer);
        _filled -= _nextLine;
        _nextLine = 0;
        if (_filled >= LongestLine)
            throw new AssetException(
                name, $"a line is longer than the limit of {LongestLine >> 20} MB. Export the model again.", _line + 1);
        if (_filled == _buffer.Length)
            Array.Resize(ref _buffer, 2 * _filled);
        int count = _reader.ReadBlock(_buffer.AsSpan(_filled));
        _filled += count;
        return count > 0;
    }
}
