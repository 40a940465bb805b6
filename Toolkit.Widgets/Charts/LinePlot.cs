using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>Where a chart's lines go: the newest value is at the right edge of the box, and each older one a pitch further left.</summary>
internal readonly record struct PlotFrame(Rect Box, ValueRange Range, double Pitch, int Shown)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int age) => Box.Right - 1 - double.ConvertToIntegerNative<int>(age * Pitch + 0.5);
}

/// <summary>Draws a chart's series as lines, and works out what new values make it draw again.</summary>
internal sealed class LinePlot
{
    /// <summary>Past this many changes in a frame, as when a history is loaded, it is cheaper to repaint everything.</summary>
    private const int MostTrackedChanges = 8;

    /// <summary>The corners that close the shaded area under a line.</summary>
    private const int ClosingPoints = 3;

    private Vector2[] _points = [];
    private PlotFrame _drawn;
    private Rect _ink;
    private bool _shaded;
    private bool _hadGaps;
    private int _changes;

    /// <summary>Counts a change of the values. False when it is not worth finding what it damages.</summary>
    public bool TracksChange() => _drawn.Shown > 0 && _changes < MostTrackedChanges && ++_changes > 0;

    /// <summary>The part that differs from what was last drawn, or null when the range has moved and so all of it does.</summary>
    public Rect? Damage(IReadOnlyList<ChartSeries> series, ValueRange range)
    {
        if (range != _drawn.Range)
            return null;
        Rect ink = default;
        bool gaps = _hadGaps;
        for (int i = 0; i < series.Count; i++)
        {
            ReadOnlySpan<double> values = series[i].Newest(_drawn.Shown);
            ValueRange data = ValueRange.None.Including(values);
            gaps |= _shaded && HasGaps(values);
            if (data.IsNone)
                continue;
            int left = _drawn.ColumnOf(values.Length - 1);
            ink = ink.Union(Rect.FromEdges(left, range.RowOf(data.Maximum, _drawn.Box), _drawn.Box.Right, range.RowOf(data.Minimum, _drawn.Box) + 1));
        }

        // The shade below the lowest point stays as it is, unless its sides have moved.
        Rect damage = ink.Union(_ink);
        bool sidesMoved = _shaded && (gaps || ink.X != _ink.X || ink.IsEmpty != _ink.IsEmpty) && !damage.IsEmpty;
        return damage with { Height = sidesMoved ? _drawn.Box.Bottom - damage.Y : damage.Height + (_shaded ? 1 : 0) };
    }

    /// <summary>Draws every series. A gray panel also shades the area under a lone one.</summary>
    public void Draw(Canvas canvas, Chart chart, PlotFrame frame)
    {
        IReadOnlyList<ChartSeries> series = chart.Series;
        _drawn = frame;
        _ink = default;
        _changes = 0;
        _hadGaps = false;
        _shaded = canvas.Levels > 2 && series.Count == 1;
        if (frame.Box.IsEmpty)
            return;

        // A column gets two points at most.
        int most = Math.Min(frame.Shown, 2 * frame.Box.Width) + ClosingPoints;
        if (_points.Length < most)
            _points = new Vector2[most];
        for (int i = series.Count - 1; i >= 0; i--)
            DrawSeries(canvas, series[i], chart.Foreground);
        Strokes.SetPoint(canvas, chart, frame.Box, frame.Range);
    }

    private static bool HasGaps(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                return true;
        }
        return false;
    }

    private void DrawSeries(Canvas canvas, ChartSeries series, byte gray)
    {
        PlotFrame frame = _drawn;
        ReadOnlySpan<double> values = series.Newest(frame.Shown);
        Span<Vector2> points = _points;
        int count = 0;
        int top = int.MaxValue;
        int bottom = int.MinValue;
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                DrawRun(canvas, count, series.Style, gray);
                _hadGaps = true;
                count = 0;
                continue;
            }
            int row = frame.Range.RowOf(values[i], frame.Box);
            top = Math.Min(top, row);
            bottom = Math.Max(bottom, row);
            var point = new Vector2(frame.ColumnOf(values.Length - 1 - i), row);
            if (count >= 2 && points[count - 2].X == point.X)
                Merge(ref points[count - 2].Y, ref points[count - 1].Y, row);
            else
                points[count++] = point;
        }
        DrawRun(canvas, count, series.Style, gray);
        if (top <= bottom)
            _ink = _ink.Union(Rect.FromEdges(frame.ColumnOf(values.Length - 1), top, frame.Box.Right, bottom + 1));
    }

    /// <summary>Keeps a crowded column's two extremes, so that no spike is lost, and ends on the newer.</summary>
    private static void Merge(ref float first, ref float last, float row)
    {
        float least = Math.Min(first, last);
        float most = Math.Max(first, last);
        if (row >= least && row <= most)
            return;
        first = row < least ? most : least;
        last = row;
    }

    private void DrawRun(Canvas canvas, int count, SeriesStyle style, byte gray)
    {
        if (count == 0)
            return;
        if (_shaded)
            Shade(canvas, count, Marks.Shade(gray));
        Strokes.Line(canvas, _points.AsSpan(0, count), style, gray);
    }

    private void Shade(Canvas canvas, int count, byte gray)
    {
        // A polygon's points are the top left corners of pixels, so it is moved down to start under the line.
        Vector2 last = _points[count - 1];
        int floor = _drawn.Box.Bottom - 1;
        _points[count] = last with { X = last.X + 1 };
        _points[count + 1] = new Vector2(last.X + 1, floor);
        _points[count + 2] = new Vector2(_points[0].X, floor);

        // The line hides the edge, and a faint edge would only be dither for the bus to carry.
        using CanvasScope saved = canvas.Save();
        canvas.AntiAlias = false;
        canvas.Translate(0, 1);
        canvas.FillPolygon(_points.AsSpan(0, count + ClosingPoints), gray);
    }
}
