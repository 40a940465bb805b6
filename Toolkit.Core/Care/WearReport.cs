namespace Toolkit.Core;

/// <summary>
/// A panel's wear at one moment, in glass coordinates. Hours are equivalent hours fully lit at the rated contrast.
/// They are estimates: light is taken to be in proportion to level and contrast, and no decay curve is assumed.
/// </summary>
public sealed class WearReport
{
    private readonly double _unitsPerHour;

    internal WearReport(string module, Size size, int levels, PanelRating rating, long litMilliseconds, long[] totals)
    {
        (Module, Size, Levels, Rating, LitMilliseconds, Totals) = (module, size, levels, rating, litMilliseconds, totals);
        _unitsPerHour = (levels - 1) * Math.Max(1, (int)rating.Contrast) * 3_600_000.0;
        long step = 0;
        for (int i = 0; i < totals.Length; i++)
        {
            if ((i + 1) % size.Width != 0)
                step = Math.Max(step, Math.Abs(totals[i + 1] - totals[i]));
            if (i >= size.Width)
                step = Math.Max(step, Math.Abs(totals[i - size.Width] - totals[i]));
        }
        (PeakHours, MeanHours, LargestStepHours) = (
            totals.Max() / _unitsPerHour,
            totals.Average(total => (double)total) / _unitsPerHour,
            step / _unitsPerHour
        );
    }

    /// <summary>The module's name.</summary>
    public string Module { get; }

    /// <summary>The size of the glass.</summary>
    public Size Size { get; }

    /// <summary>What the datasheet rates the module at.</summary>
    public PanelRating Rating { get; }

    /// <summary>How long the panel has been on.</summary>
    public TimeSpan OnTime => TimeSpan.FromMilliseconds(LitMilliseconds);

    /// <summary>The hours of the most worn pixel.</summary>
    public double PeakHours { get; }

    /// <summary>The mean hours of all pixels.</summary>
    public double MeanHours { get; }

    /// <summary>The largest difference in hours between two neighbours: the edge of a ghost image.</summary>
    public double LargestStepHours { get; }

    /// <summary>The mean power while on, estimated from the lit share. Null when the datasheet gives no figure.</summary>
    public double? MeanPowerMilliwatts => LitMilliseconds == 0 ? null : Rating.FullPowerMilliwatts * MeanHours / OnTime.TotalHours;

    internal int Levels { get; }

    internal long LitMilliseconds { get; }

    internal long[] Totals { get; }

    /// <summary>Reads a file that a display saved.</summary>
    /// <exception cref="AssetException">The file is missing, damaged or not a wear file.</exception>
    public static WearReport Load(string path) => WearFormat.Decode(AssetFile.Read(path, WearFormat.MaxBytes), path);

    /// <summary>The hours of one pixel.</summary>
    public double HoursAt(int x, int y) =>
        new Rect(Size).Contains(x, y)
            ? Totals[y * Size.Width + x] / _unitsPerHour
            : throw new ArgumentOutOfRangeException(nameof(x), $"{x},{y} is outside the {Size} glass.");

    /// <summary>Writes a heat map as PNG: black is unworn, then purple, orange and pale yellow.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="scale">The side of each pixel, from 1 to 32.</param>
    /// <param name="fullScaleHours">The hours shown as the hottest colour; <see cref="PeakHours"/> when null.</param>
    public void SaveHeatMap(string path, int scale = 4, double? fullScaleHours = null) =>
        File.WriteAllBytes(path, Png.Encode(Heat(fullScaleHours ?? PeakHours), Size, scale, heat: true));

    /// <summary>Each pixel's wear from 0 to 255.</summary>
    internal byte[] Heat(double fullScaleHours) =>
        [.. Totals.Select(total => fullScaleHours > 0 ? (byte)Math.Min(255, Math.Round(255 * total / _unitsPerHour / fullScaleHours)) : (byte)0)];
}
