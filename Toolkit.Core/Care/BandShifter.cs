namespace Toolkit.Core;

/// <summary>Shifts and rolls each band of a picture by itself, so that no pixel crosses the gap between two colours of glass.</summary>
/// <remarks>A band moves towards a gap only as far as it has blank lines there, so what straddles the gap loses nothing.</remarks>
internal sealed class BandShifter(Size size, IReadOnlyList<Rect> bands, Dither dither, int levels)
{
    private readonly ThresholdMap _map = ThresholdMap.For(dither, levels);
    private readonly Surface _placed = new(size.Width, size.Height);

    /// <summary>Each only shrinks until the next step of the tour, or a moving picture would shake its band.</summary>
    private readonly Point[] _shifts = new Point[bands.Count];
    private Point _wanted;

    /// <summary>The picture as the glass should show it. The same surface is returned each time.</summary>
    public Surface Place(Surface picture, Point shift, int roll)
    {
        const int Max = Presentation.MaxShift;
        shift = new Point(Math.Clamp(shift.X, -Max, Max), Math.Clamp(shift.Y, -Max, Max));
        if (shift != _wanted)
            Array.Fill(_shifts, _wanted = shift);
        roll = (roll % size.Height + size.Height) % size.Height;

        _placed.Pixels.Clear();
        for (int i = 0; i < _shifts.Length; i++)
        {
            Rect band = bands[i];
            _shifts[i] = new Point(
                Allowed(picture, band, _shifts[i].X, across: true),
                Allowed(picture, band, _shifts[i].Y, across: false)
            );

            // In proportion, so that every band is home again when the whole picture would be.
            Copy(picture, band, _shifts[i], roll * band.Height / size.Height);
        }
        return _placed;
    }

    /// <summary>How much of a move along one axis pushes nothing that is lit into a gap.</summary>
    private int Allowed(Surface picture, Rect band, int move, bool across)
    {
        int first = across ? band.X : band.Y;
        int end = across ? band.Right : band.Bottom;
        bool towardsGap = move < 0 ? first > 0 : end < (across ? size.Width : size.Height);
        for (int blank = 0; towardsGap && blank < Math.Min(Math.Abs(move), end - first); blank++)
        {
            int line = move < 0 ? first + blank : end - 1 - blank;
            if (IsLit(picture, across ? band with { X = line, Width = 1 } : band with { Y = line, Height = 1 }))
                return Math.Sign(move) * blank;
        }
        return move;
    }

    private static bool IsLit(Surface picture, Rect area)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            if (picture.Row(y).Slice(area.X, area.Width).ContainsAnyExcept((byte)0))
                return true;
        }
        return false;
    }

    private void Copy(Surface picture, Rect band, Point shift, int roll)
    {
        Rect target = band.Offset(shift.X, shift.Y).Intersect(band);
        for (int y = target.Y; !target.IsEmpty && y < target.Bottom; y++)
        {
            int rolled = band.Y + (y - band.Y - roll + band.Height) % band.Height;
            var from = new Point(target.X - shift.X, y - shift.Y);
            Span<byte> row = _placed.Row(rolled).Slice(target.X, target.Width);
            picture.Row(from.Y).Slice(from.X, target.Width).CopyTo(row);
            if (row.ContainsAnyInRange((byte)1, (byte)254))
                DitherRow(row, from);
        }
    }

    /// <summary>The pattern must move with the picture, or a gray area would light the same pixels wherever it was shifted.</summary>
    private void DitherRow(Span<byte> row, Point from)
    {
        ReadOnlySpan<byte> thresholds = _map.RowSpan(from.Y);
        for (int x = 0; x < row.Length; x++)
        {
            int threshold = thresholds[(from.X + x) & (ThresholdMap.Period - 1)];
            row[x] = (byte)(levels > 2 ? 17 * Quantize.To16(row[x], threshold) : 255 * Quantize.To2(row[x], threshold));
        }
    }
}
