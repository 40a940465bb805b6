namespace Toolkit.Core;

/// <summary>Walks the shift tour. It stays equally long everywhere, unless the ledger shows that some offsets are more worn.</summary>
internal sealed class PixelShifter
{
    private const long RebalanceInterval = TimeSpan.TicksPerDay;

    private readonly Point[] _tour;
    private readonly double[] _stays;
    private readonly long _interval;
    private readonly WearLedger? _wear;
    private int _index;
    private long _nextRebalance;

    public PixelShifter(Size travel, TimeSpan interval, WearLedger? wear)
    {
        _tour = ShiftPath.Tour(travel);
        _stays = [.. _tour.Select(_ => 1.0)];
        (_interval, _wear) = (interval.Ticks, wear);
        NextStep = _tour.Length > 1 ? _interval : Uptime.Never;
    }

    public Point Offset => _tour[_index];

    /// <summary>In lit time, which stands still while the panel sleeps.</summary>
    public long NextStep { get; private set; }

    public void Advance(long litTime, bool mayRebalance)
    {
        if (litTime < NextStep)
            return;
        if (_wear is not null && mayRebalance && litTime >= _nextRebalance)
        {
            WearBalance.ChooseStays(_wear, _tour, Offset, _stays);
            _nextRebalance = litTime + RebalanceInterval;
        }
        _index = (_index + 1) % _tour.Length;
        NextStep = litTime + (long)(_interval * _stays[_index]);
    }
}
