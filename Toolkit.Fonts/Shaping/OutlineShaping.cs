using System.Runtime.InteropServices;
using System.Text;

namespace Toolkit.Fonts;

/// <summary>Sets a run of text in an outline face, on whole pixels.</summary>
internal static class OutlineShaping
{
    /// <summary>Runs end near this length, so that no more of a long text is shaped than is shown.</summary>
    private const int UsualRun = 96;

    [field: ThreadStatic]
    private static List<ShapedGlyph> Glyphs => field ??= [];

    /// <summary>Adds clusters from <paramref name="start"/> on, and returns where they end.</summary>
    public static int Add(ShapedText shaped, Font font, Font face, int start, int limit, bool rightToLeft)
    {
        ReadOnlySpan<char> text = shaped.Text;
        int end = start + RunLength(text[start..limit], font, face);
        ReadOnlySpan<char> run = text[start..end];
        if (!NeedsShaping(run) || face.IsCells(run) || face.Outline!.Shaper is not { } shaper)
        {
            int at = start;
            while (at < end)
                at = AddUnshaped(shaped, font, face, at, limit, rightToLeft);
            return at;
        }

        end = start + Shaper.ScriptRunLength(run);
        shaper.Shape(text, start, end - start, rightToLeft, Glyphs);
        for (Span<ShapedGlyph> rest = CollectionsMarshal.AsSpan(Glyphs); !rest.IsEmpty;)
        {
            // Clusters are kept in the order of the text, which for a right-to-left run starts at the last glyph.
            int cluster = rest[rightToLeft ? ^1 : 0].Cluster;
            int count = 1;
            while (count < rest.Length && rest[rightToLeft ? ^(count + 1) : count].Cluster == cluster)
                count++;
            AddCluster(shaped, face, rightToLeft ? rest[^count..] : rest[..count]);
            rest = rightToLeft ? rest[..^count] : rest[count..];
        }
        return end;
    }

    private static int RunLength(ReadOnlySpan<char> text, Font font, Font face)
    {
        int length = Graphemes.Next(text);
        while (length < text.Length && text[length] is not ('\n' or '\t'))
        {
            if (length >= 2 * UsualRun || (length >= UsualRun && text[length - 1] == ' '))
                break;
            int code = UnicodeTables.CodePointAt(text, length, out _);
            if (!UnicodeTables.Info(code).Is(CharTraits.Invisible) && font.FaceFor(code) != face)
                break;
            length += Graphemes.Next(text[length..]);
        }
        return length;
    }

    /// <summary>Numbers, symbols and ideographs stand alone. Leaving numbers unkerned also keeps a reading from jiggling.</summary>
    private static bool NeedsShaping(ReadOnlySpan<char> run)
    {
        foreach (Rune rune in run.EnumerateRunes())
        {
            CharInfo info = UnicodeTables.Info(rune.Value);
            bool combines = info.Line is LineClass.CM or LineClass.ZWJ or LineClass.EM or LineClass.RI or LineClass.JL;
            if (combines || (Rune.IsLetter(rune) && !info.Is(CharTraits.Wide) && run.Length > 1))
                return true;
        }
        return false;
    }

    /// <summary>A lone character goes by its glyph's number, so that measuring it does not draw it.</summary>
    private static int AddUnshaped(ShapedText shaped, Font font, Font face, int at, int limit, bool rightToLeft)
    {
        int code = UnicodeTables.CodePointAt(shaped.Text, at, out int length);
        if (rightToLeft || Graphemes.Next(shaped.Text[at..limit]) > length || UnicodeTables.Info(code).Is(CharTraits.Invisible))
            return CharacterShaping.Add(shaped, font, at, limit, rightToLeft);
        ushort id = face.Outline!.GlyphId(code);
        shaped.BeginCluster(at);
        shaped.AddGlyph(face, Font.FirstGlyphId + id, 0, 0);
        shaped.EndCluster(face.Outline.Advance(id));
        return at + length;
    }

    /// <summary>
    /// A glyph advances by its hinted width plus HarfBuzz's kerning, since at these sizes rounding its exact place would
    /// crowd some pairs and part joined ones. A mark keeps its exact distance from the glyph that carries it.
    /// </summary>
    private static void AddCluster(ShapedText shaped, Font face, ReadOnlySpan<ShapedGlyph> glyphs)
    {
        OutlineSource outline = face.Outline!;
        shaped.BeginCluster(glyphs[0].Cluster);
        int pen = 0;
        int carrierX = 0;
        float carrierAdvance = 0;
        foreach (ShapedGlyph glyph in glyphs)
        {
            // The face has the letter, so a glyph that it lacks is a mark, and is better left out than boxed.
            if (glyph.Id == 0)
                continue;
            int x = glyph.Advance == 0 ? carrierX + Pixels(carrierAdvance + glyph.X) : pen + Pixels(glyph.X);
            shaped.AddGlyph(face, Font.FirstGlyphId + glyph.Id, x, -Pixels(glyph.Y));
            if (glyph.Advance == 0)
                continue;
            carrierX = pen;
            carrierAdvance = glyph.Advance;
            pen += Math.Max(0, outline.Advance(glyph.Id) + Pixels(glyph.Kerning));
        }
        shaped.EndCluster(pen);

        int Pixels(float ems) => (int)MathF.Round(ems * outline.Size);
    }
}
