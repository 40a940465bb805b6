namespace Toolkit.Core;

/// <summary>Takes damaged rectangles through shift, roll, rotation and dither into a packed frame.</summary>
internal sealed class FramePacker
{
    /// <summary>Blocks grow to this many pixels, so that even a small one fills a 128-bit vector of nibbles.</summary>
    private const int BlockWidth = 32;

    private readonly Orientation _orientation;
    private readonly ThresholdMap _map;
    private readonly Rect _picture;
    private Surface? _turned;
    private (Point Shift, int Roll)? _placement;

    public FramePacker(Orientation orientation, Packing packing, Dither dither)
    {
        _orientation = orientation;
        _picture = new Rect(orientation.Picture);
        Frame = new PackedFrame(orientation.Glass, packing);
        Changed = new RowSet(Frame.Rows);
        _map = ThresholdMap.For(dither, Frame.Levels);
    }

    public PackedFrame Frame { get; }

    /// <summary>The rows packed since the reader last cleared this, so a dropped frame loses no damage.</summary>
    public RowSet Changed { get; }

    public void Pack(Surface surface, ReadOnlySpan<Rect> damage, Point shift, int roll)
    {
        const int Max = Presentation.MaxShift;
        shift = new Point(Math.Clamp(shift.X, -Max, Max), Math.Clamp(shift.Y, -Max, Max));
        if (roll != 0)
            roll = (roll % _picture.Height + _picture.Height) % _picture.Height;
        bool direct = roll == 0 && _orientation.IsIdentity;
        if (_placement != (shift, roll))
        {
            _placement = (shift, roll);
            if (direct)
            {
                PackBlock(surface, _picture, shift, _map);
                return;
            }
            _turned ??= new Surface(Frame.Size.Width, Frame.Size.Height);
            _turned.Pixels.Clear();
            Turn(surface, _picture, shift, roll);
            PackTurned(new Rect(Frame.Size));
            return;
        }

        foreach (Rect rect in damage)
        {
            if (direct)
                PackBlock(surface, rect.Intersect(_picture).Offset(shift.X, shift.Y).Intersect(_picture), shift, _map);
            else
                PackTurned(Turn(surface, rect.Intersect(_picture), shift, roll));
        }
    }

    private void PackTurned(Rect glass) => PackBlock(_turned!, glass, default, ThresholdMap.For(Dither.None, Frame.Levels));

    private void PackBlock(Surface source, Rect glass, Point shift, ThresholdMap map)
    {
        if (glass.IsEmpty)
            return;
        PackedFrame frame = Frame;
        int width = frame.Size.Width,
            right = Math.Min((glass.Right + BlockWidth - 1) & -BlockWidth, frame.Stride << frame.ColumnShift);
        int left = Math.Max(0, Math.Min(glass.X & -BlockWidth, right - BlockWidth));
        int top = glass.Y >> frame.RowShift,
            bottom = ((glass.Bottom - 1) >> frame.RowShift) + 1;
        var block = Rect.FromEdges(left >> frame.ColumnShift, top, right >> frame.ColumnShift, bottom);
        frame.Pack(new PackJob(source, new Point(left - shift.X, (top << frame.RowShift) - shift.Y), map, frame, block));

        // Columns that the shift uncovers were read from the neighbouring rows.
        if (left < shift.X)
            frame.ClearColumns(left, Math.Min(shift.X, width), top, bottom);
        if (right > width + shift.X)
            frame.ClearColumns(Math.Max(0, width + shift.X), right, top, bottom);
        Changed.Add(top, bottom);
    }

    /// <summary>Dithers in picture coordinates, so that the pattern turns with the picture, and scatters to the glass.</summary>
    private Rect Turn(Surface surface, Rect rect, Point shift, int roll)
    {
        rect = rect.Offset(shift.X, shift.Y).Intersect(_picture);
        Span<byte> turned = _turned!.Pixels;
        Point along = _orientation.Turn(new Point(1, 0));
        int step = along.Y * _turned.Width + along.X,
            left = rect.X - shift.X;
        bool gray = Frame.Levels > 2;
        Rect touched = default;
        for (int y = rect.Y; y < rect.Bottom; y++)
        {
            int rolled = (y - roll + _picture.Height) % _picture.Height;
            Point start = _orientation.ToGlass(rect.X, rolled);
            ReadOnlySpan<byte> row = surface.Row(y - shift.Y).Slice(left, rect.Width),
                thresholds = _map.RowSpan(y - shift.Y);
            for (int x = 0, at = start.Y * _turned.Width + start.X; x < row.Length; x++, at += step)
            {
                int threshold = thresholds[(left + x) & (ThresholdMap.Period - 1)];
                turned[at] = (byte)(gray ? 17 * Quantize.To16(row[x], threshold) : 255 * Quantize.To2(row[x], threshold));
            }
            touched = touched.Union(new Rect(rect.X, rolled, rect.Width, 1));
        }
        return touched.IsEmpty ? default : _orientation.ToGlass(touched);
    }
}
