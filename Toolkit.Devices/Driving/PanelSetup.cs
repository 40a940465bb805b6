using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>What a display needs to know of its panel, whatever drives that.</summary>
internal sealed record PanelSetup(string Name, Size Glass, Packing Packing, PanelRating Rating, IPanelDriver Driver)
{
    public IReadOnlyList<GlassBand> Bands { get; init; } = [];

    /// <summary>The bands in a program's coordinates, from the top left.</summary>
    public Rect[] BandsIn(Orientation orientation)
    {
        if (Bands.Count > 0 && (Bands.Any(band => band.Rows < 1) || Bands.Sum(band => (long)band.Rows) != Glass.Height))
            throw new ArgumentException($"The Bands of module {Name} do not cover its glass. Make their rows add up to {Glass.Height}.");

        // The mirror is left to right, so it moves no band.
        var turnBack = new Orientation(orientation.Picture, (Rotation)((360 - (int)orientation.Rotation) % 360), Mirror: false);
        List<Rect> rects = [];
        int top = 0;
        foreach (GlassBand band in Bands)
        {
            rects.Add(turnBack.ToGlass(new Rect(0, top, Glass.Width, band.Rows)));
            top += band.Rows;
        }
        return [.. rects.OrderBy(rect => rect.X + rect.Y)];
    }
}
