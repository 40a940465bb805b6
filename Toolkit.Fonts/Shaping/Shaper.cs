using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Toolkit.Fonts;

/// <summary>A glyph as HarfBuzz places it. Lengths are in ems, and y runs upwards.</summary>
/// <param name="Id">The face's own number for it.</param>
/// <param name="Cluster">The index of the first character of its cluster.</param>
/// <param name="Advance">How far it moves the pen.</param>
/// <param name="Kerning">How much of that is not the glyph's usual advance.</param>
/// <param name="X">Its offset across from the pen.</param>
/// <param name="Y">Its offset up from the pen.</param>
internal readonly record struct ShapedGlyph(ushort Id, int Cluster, float Advance, float Kerning, float X, float Y);

/// <summary>HarfBuzz, for one face. No other file names its types, so that it loads only when a text needs it.</summary>
#pragma warning disable CA1001 // It lives as long as its font, which is not disposable. The handles have finalizers.
internal sealed class Shaper
#pragma warning restore CA1001
{
    private readonly Lock _gate = new();

    /// <summary>HarfBuzz reads this memory in place.</summary>
    private readonly SKData _file;
    private readonly HarfBuzzSharp.Font _font;
    private readonly Buffer _buffer = new();
    private readonly float _unit;

    public Shaper(SKData file)
    {
        _file = file;
        using var blob = new Blob(file.Data, (int)file.Size, MemoryMode.ReadOnly);
        using var face = new Face(blob, 0);
        _font = new HarfBuzzSharp.Font(face);
        _font.SetFunctionsOpenType();
        _font.SetScale(face.UnitsPerEm, face.UnitsPerEm);
        _unit = 1f / face.UnitsPerEm;
    }

    /// <summary>How much of the text is in one script. Spaces, digits and marks belong to the script around them.</summary>
    public static int ScriptRunLength(ReadOnlySpan<char> text)
    {
        Script run = Script.Common;
        for (int at = 0; at < text.Length; at += Graphemes.Next(text[at..]))
        {
            Script script = UnicodeFunctions.Default.GetScript(UnicodeTables.CodePointAt(text, at, out _));
            if (script.Equals(Script.Common) || script.Equals(Script.Inherited) || script.Equals(Script.Unknown))
                continue;
            if (!run.Equals(Script.Common) && !run.Equals(script))
                return at;
            run = script;
        }
        return text.Length;
    }

    /// <summary>Shapes a part of a text, and gives its glyphs from left to right. Letters join with those outside the part too.</summary>
    public void Shape(ReadOnlySpan<char> text, int start, int length, bool rightToLeft, List<ShapedGlyph> glyphs)
    {
        glyphs.Clear();
        lock (_gate)
        {
            _buffer.ClearContents();
            _buffer.AddUtf16(text, start, length);
            _buffer.Direction = rightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
            _buffer.GuessSegmentProperties();
            _font.Shape(_buffer, []);

            ReadOnlySpan<GlyphInfo> infos = _buffer.GetGlyphInfoSpan();
            ReadOnlySpan<GlyphPosition> places = _buffer.GetGlyphPositionSpan();
            for (int i = 0; i < infos.Length; i++)
            {
                GlyphPosition place = places[i];
                int kerning = place.XAdvance - _font.GetHorizontalGlyphAdvance(infos[i].Codepoint);
                glyphs.Add(
                    new ShapedGlyph(
                        (ushort)infos[i].Codepoint,
                        (int)infos[i].Cluster,
                        place.XAdvance * _unit,
                        kerning * _unit,
                        place.XOffset * _unit,
                        place.YOffset * _unit
                    )
                );
            }
            GC.KeepAlive(_file);
        }
    }
}
