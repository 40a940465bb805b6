using System.Buffers;
using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Draws lines of shaped text, putting their clusters in visual order.</summary>
internal readonly struct LinePainter(Canvas canvas, ShapedText text, byte gray)
{
    /// <summary>Draws a line with its top left at a pixel.</summary>
    public void Paint(TextLine line, int x, int top)
    {
        if (line.Tail != '\0')
        {
            Glyph tail = text.Font.GetGlyph(line.Tail, canvas.IsSmooth);
            bool onLeft = text.ReadsRightToLeft(line.First);
            canvas.DrawGlyph(tail, onLeft ? x : x + line.Width - tail.Advance, top + text.Ascent, gray);
            x += onLeft ? tail.Advance : 0;
        }

        int count = line.End - line.First;
        int[]? rented = text.IsBidirectional ? VisualOrder(line) : null;

        // Boxes go first, since a glyph can overhang the box of the next.
        if (text.HasInverse)
            PaintClusters(line.First, count, rented, x, top, boxes: true);
        PaintClusters(line.First, count, rented, x, top, boxes: false);
        if (rented is not null)
            ArrayPool<int>.Shared.Return(rented);
    }

    private int[] VisualOrder(TextLine line)
    {
        int count = line.End - line.First;
        int[] order = ArrayPool<int>.Shared.Rent(count);
        byte[] levels = ArrayPool<byte>.Shared.Rent(count);
        for (int i = 0; i < count; i++)
            levels[i] = text.LevelOf(line.First + i);
        Bidi.Reorder(levels.AsSpan(0, count), order.AsSpan(0, count));
        ArrayPool<byte>.Shared.Return(levels);
        return order;
    }

    private void PaintClusters(int first, int count, int[]? order, int x, int top, bool boxes)
    {
        Rect clip = canvas.ClipBounds;
        int reach = CanvasText.Overhang(text.LineHeight);
        int baseline = top + text.Ascent;
        bool smooth = canvas.IsSmooth;
        ReadOnlySpan<Cluster> clusters = text.Clusters.Slice(first, count);
        for (int i = 0; i < clusters.Length && x - reach < clip.Right; i++)
        {
            ref readonly Cluster cluster = ref clusters[order is null ? i : order[i]];
            int advance = cluster.Advance;
            if (x + advance + reach > clip.X)
            {
                ref readonly TextRun run = ref text.RunOf(cluster);
                byte light = smooth ? run.Gray ?? gray : gray;
                if (!boxes)
                    PaintInk(cluster, run, x, baseline, run.Inverse ? Contrasting(light) : light);
                else if (run.Inverse)
                    canvas.FillRect(new Rect(x, top, advance, text.LineHeight), light);
            }
            x += advance;
        }
    }

    private static byte Contrasting(byte light) => light == 0 ? byte.MaxValue : byte.MinValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PaintInk(in Cluster cluster, in TextRun run, int x, int baseline, byte light)
    {
        if (run.Icon is { } icon)
            canvas.DrawStencil(icon, run.Inverse ? x + 1 : x, baseline - run.IconRise, light);
        foreach (PlacedGlyph placed in text.GlyphsOf(cluster))
        {
            Glyph glyph = placed.Face.GetGlyph(placed.Key, canvas.IsSmooth);
            canvas.DrawGlyph(glyph, x + placed.X, baseline + placed.Y, light);
            if (run.Thickened)
                canvas.DrawGlyph(glyph, x + placed.X + 1, baseline + placed.Y, light);
        }
    }
}
