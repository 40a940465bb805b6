using System.Runtime.InteropServices;

namespace Toolkit.Fonts;

/// <summary>
/// Text as clusters of placed glyphs, in reading order. Clusters are made only when they are asked for, so the time follows
/// what is shown. Setting another text reuses the buffers. One thread at a time may use it.
/// </summary>
internal sealed class ShapedText(int capacity)
{
    private const char ObjectReplacement = '\uFFFC';

    private readonly CleanText _text = new(capacity);
    private readonly List<TextRun> _runs = new(1);
    private readonly List<Cluster> _clusters = new(capacity);
    private readonly List<PlacedGlyph> _glyphs = new(capacity);

    /// <summary>For each character, and one more place after the last, its bidi level and its paragraph's.</summary>
    private byte[] _levels = new byte[capacity + 1];
    private byte[] _paragraphLevels = new byte[capacity + 1];
    private bool[] _breaks = new bool[capacity];
    private bool _foundBreaks;
    private int _run;

    public ReadOnlySpan<char> Text => _text.Span;

    /// <summary>The font of a hyphen or an ellipsis, which is that of the last run.</summary>
    public Font Font { get; private set; } = null!;

    public int Ascent { get; private set; }

    public int LineHeight { get; private set; }

    /// <summary>Whether any of it runs right to left.</summary>
    public bool IsBidirectional { get; private set; }

    public bool HasInverse { get; private set; }

    public int LastLineFeed { get; private set; }

    /// <summary>How many characters have their clusters so far.</summary>
    public int ShapedLength { get; private set; }

    /// <summary>The clusters that are made so far.</summary>
    public ReadOnlySpan<Cluster> Clusters => CollectionsMarshal.AsSpan(_clusters);

    /// <summary>A cluster that <see cref="Has"/> has vouched for.</summary>
    public ref Cluster this[int index] => ref CollectionsMarshal.AsSpan(_clusters)[index];

    /// <param name="text">The text.</param>
    /// <param name="font">Its font.</param>
    /// <param name="rightToLeft">Whether a paragraph with any right-to-left letter reads that way, and not as its first letter does.</param>
    public void Set(ReadOnlySpan<char> text, Font font, bool rightToLeft)
    {
        Clear();
        _text.Append(text, font, isPart: false);
        _runs.Add(new TextRun(_text.Length, font));
        Prepare(font, rightToLeft);
    }

    /// <summary>The same for rich text, of which the first <paramref name="mostShown"/> characters count.</summary>
    public void Set(ReadOnlySpan<TextSpan> spans, Font font, bool rightToLeft, int mostShown)
    {
        Clear();
        foreach (TextSpan span in spans)
        {
            Font regular = span.Font ?? font;
            Font? bold = span.Bold ? regular.Bolder : regular;
            ReadOnlySpan<char> text = span.Text;
            if (span.Icon is not null)
                _text.Append(ObjectReplacement);
            else
                _text.Append(text[..Math.Clamp(mostShown - _text.Length, 0, text.Length)], regular, isPart: true);
            _runs.Add(new TextRun(_text.Length, bold ?? regular, Thickened: bold is null, span.Inverse, span.Gray, span.Icon));
        }
        Prepare(font, rightToLeft);
    }

    /// <summary>Whether there is such a cluster. It shapes the text that far.</summary>
    public bool Has(int index) => index < _clusters.Count || ShapeThrough(index);

    /// <summary>The index of a cluster's first character, or the text's length when there are no more.</summary>
    public int StartOf(int index) => Has(index) ? this[index].Start : _text.Length;

    public ref readonly TextRun RunOf(in Cluster cluster) => ref CollectionsMarshal.AsSpan(_runs)[cluster.Run];

    public byte LevelOf(int index) => _levels[this[index].Start];

    /// <summary>Whether the paragraph that holds a cluster reads from the right.</summary>
    public bool ReadsRightToLeft(int index) => IsBidirectional && _paragraphLevels[StartOf(index)] == 1;

    public ReadOnlySpan<PlacedGlyph> GlyphsOf(in Cluster cluster) =>
        CollectionsMarshal.AsSpan(_glyphs).Slice(cluster.FirstGlyph, cluster.GlyphCount);

    /// <summary>Whether a line may start at a cluster: where UAX 14 allows, but never inside a number.</summary>
    public bool CanBreakBefore(int index)
    {
        if (!_foundBreaks)
            LineBreaks.Find(Text, _breaks);
        _foundBreaks = true;
        return _breaks[this[index].Start] && !Numbers.Joins(Text, this[index].Start);
    }

    public void BeginCluster(int start) =>
        _clusters.Add(new Cluster { Start = start, FirstChar = Text[start], FirstGlyph = _glyphs.Count, Run = _run });

    public void AddGlyph(Font face, int key, int x, int y) => _glyphs.Add(new PlacedGlyph(face, key, x, y));

    public void EndCluster(int advance)
    {
        ref Cluster cluster = ref this[_clusters.Count - 1];
        cluster.GlyphCount = _glyphs.Count - cluster.FirstGlyph;
        cluster.Advance = advance > 0 && _runs[_run].Thickened ? advance + 1 : Math.Max(0, advance);
    }

    private void Clear()
    {
        _text.Clear();
        _runs.Clear();
        _clusters.Clear();
        _glyphs.Clear();
        _foundBreaks = false;
        ShapedLength = 0;
        _run = 0;
    }

    private void Prepare(Font font, bool rightToLeft)
    {
        Font = _runs.Count > 0 ? _runs[^1].Font : font;
        Ascent = Font.Ascent;
        int descent = Font.Descent;
        foreach (TextRun run in _runs)
        {
            Ascent = Math.Max(Ascent, Math.Max(run.Font.Ascent, run.IconRise));
            descent = Math.Max(descent, run.Icon is null ? run.Font.Descent : Math.Max(run.Font.Descent, run.Icon.Height - run.IconRise));
        }
        LineHeight = Ascent + descent;
        HasInverse = _runs.Exists(static run => run.Inverse);
        LastLineFeed = Text.LastIndexOf('\n');

        if (_breaks.Length < _text.Length)
        {
            _breaks = new bool[_text.Length * 3 / 2];
            _levels = new byte[_breaks.Length + 1];
            _paragraphLevels = new byte[_breaks.Length + 1];
        }
        IsBidirectional = Bidi.MayReorder(Text);
        if (IsBidirectional)
            ResolveDirections(rightToLeft);
        else
            _levels.AsSpan(0, _text.Length).Clear();
    }

    private void ResolveDirections(bool rightToLeft)
    {
        foreach (Range range in Text.Split('\n'))
        {
            (int start, int length) = range.GetOffsetAndLength(_text.Length);
            ReadOnlySpan<char> paragraph = Text[range];
            int? direction = rightToLeft && Bidi.MayReorder(paragraph) ? 1 : null;
            byte level = (byte)Bidi.ForThisThread.Resolve(paragraph, direction, _levels.AsSpan(start, length));
            _levels[start + length] = level;
            _paragraphLevels.AsSpan(start, length + 1).Fill(level);
        }
    }

    private bool ShapeThrough(int index)
    {
        while (index >= _clusters.Count && ShapedLength < _text.Length)
            ShapeMore();
        return index < _clusters.Count;
    }

    private void ShapeMore()
    {
        while (_runs[_run].End <= ShapedLength)
            _run++;
        TextRun run = _runs[_run];
        int start = ShapedLength;
        int first = _clusters.Count;
        bool rightToLeft = _levels[start] % 2 == 1;
        if (run.Icon is not null || Text[start] is '\n' or '\t')
        {
            BeginCluster(start);
            EndCluster(run.Icon is null ? run.Font.GetGlyph(' ', smooth: false).Advance : run.Icon.Width + 1);
            ShapedLength++;
        }
        else if (run.Font.FaceFor(UnicodeTables.CodePointAt(Text, start, out _)) is { Outline: not null } face)
        {
            ShapedLength = OutlineShaping.Add(this, run.Font, face, start, EndOfLevel(start, run.End), rightToLeft);
        }
        else
        {
            ShapedLength = CharacterShaping.Add(this, run.Font, start, EndOfLevel(start, run.End), rightToLeft);
        }

        // A glyph has its gap on its right, so the leftmost one of an inverse run would touch the edge of its box.
        int runStart = _run == 0 ? 0 : _runs[_run - 1].End;
        bool isLeftmost = rightToLeft ? ShapedLength == run.End : start == runStart;
        if (run.Inverse && isLeftmost && first < _clusters.Count)
            Indent(ref this[rightToLeft ? _clusters.Count - 1 : first]);
    }

    /// <summary>Where the direction next changes. It looks only as far as one call of a shaper can use.</summary>
    private int EndOfLevel(int start, int limit)
    {
        const int Reach = 512;
        limit = Math.Min(limit, start + Reach);
        int length = IsBidirectional ? _levels.AsSpan(start..limit).IndexOfAnyExcept(_levels[start]) : -1;
        return length < 0 ? limit : start + length;
    }

    private void Indent(ref Cluster cluster)
    {
        cluster.Advance++;
        foreach (ref PlacedGlyph glyph in CollectionsMarshal.AsSpan(_glyphs).Slice(cluster.FirstGlyph, cluster.GlyphCount))
            glyph.X++;
    }
}
