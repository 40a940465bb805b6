namespace Toolkit.Widgets;

/// <summary>Equal bars in whole pixels, centred in a width.</summary>
internal readonly struct BarSlots
{
    private readonly int _pitch;
    private readonly int _left;

    /// <param name="width">The room.</param>
    /// <param name="count">The number of bars, which must fit.</param>
    /// <param name="leastBar">The width below which a bar takes its gap's room.</param>
    public BarSlots(int width, int count, int leastBar = 1)
    {
        Count = count;
        _pitch = Math.Max(1, (width + 1) / Math.Max(1, count));
        int gap = Math.Clamp(_pitch - leastBar, 0, _pitch >= 8 ? 2 : 1);
        BarWidth = _pitch - gap;
        _left = Math.Max(0, (width + gap - count * _pitch) / 2);
    }

    public int Count { get; }

    public int BarWidth { get; }

    public int Left(int slot) => _left + slot * _pitch;
}
