using System.Runtime.InteropServices;

namespace Toolkit.Widgets;

/// <summary>A label's spans, and their shaped form for the font and direction that were last asked for.</summary>
internal sealed class RichText
{
    private readonly List<TextSpan> _spans = [];
    private readonly ShapedText _shaped = new(capacity: 16);
    private (Font? Font, bool RightToLeft) _shapedFor;

    public bool Holds(ReadOnlySpan<TextSpan> spans) => spans.SequenceEqual(CollectionsMarshal.AsSpan(_spans));

    public void Set(ReadOnlySpan<TextSpan> spans)
    {
        _spans.Clear();
        _spans.AddRange(spans);
        _shapedFor = default;
    }

    public ShapedText Shape(Font font, bool rightToLeft)
    {
        if (_shapedFor != (font, rightToLeft))
            _shaped.Set(CollectionsMarshal.AsSpan(_spans), font, rightToLeft, Label.MaxShownLength);
        _shapedFor = (font, rightToLeft);
        return _shaped;
    }

    public override string ToString() => string.Concat(_spans.Select(span => span.Text));
}
