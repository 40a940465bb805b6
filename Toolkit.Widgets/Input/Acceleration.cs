namespace Toolkit.Widgets;

/// <summary>Turns the pace of steps into haste, from 0 to 1, and haste into a stride.</summary>
internal sealed class Acceleration
{
    /// <summary>Half a turn a second on a knob of 20 detents. This and anything slower has no haste.</summary>
    private const double SlowTicks = 100 * TimeSpan.TicksPerMillisecond;

    /// <summary>A flick of the fingers, which has full haste.</summary>
    private const double FastTicks = 15 * TimeSpan.TicksPerMillisecond;

    /// <summary>No hand is this fast. Such steps come from code, or were held up, and say nothing of the pace.</summary>
    private const long BurstTicks = TimeSpan.TicksPerMillisecond;

    /// <summary>Haste builds over several detents, so that two which slip by together do not make a leap.</summary>
    private const double MostGainInAStep = 0.125;

    /// <summary>At full haste, a range still takes this many steps.</summary>
    private const int FewestSteps = 20;

    private const double LongestStride = 1e9;

    private InputKey? _key;
    private long _time;
    private double _haste;

    /// <summary>Strides are 1, 2 or 5 times a power of ten, so that a number's low digits stand still.</summary>
    public static int Stride(double haste, double range)
    {
        if (haste <= 0 || !(range > FewestSteps))
            return 1;
        double wanted = Math.Pow(Math.Min(range / FewestSteps, LongestStride), haste);
        int decade = 1;
        while (decade * 10.0 <= wanted)
            decade *= 10;
        return (wanted / decade) switch
        {
            >= 5 => 5 * decade,
            >= 2 => 2 * decade,
            _ => decade,
        };
    }

    /// <summary>The haste of a step that a device made at a time. It drops at once when the hand slows or turns back.</summary>
    public double Note(InputKey key, long time)
    {
        long interval = time - _time;
        if (key != _key)
        {
            _haste = 0;
        }
        else if (interval >= BurstTicks)
        {
            double pace = Math.Log(SlowTicks / interval) / Math.Log(SlowTicks / FastTicks);
            _haste = Math.Clamp(pace, 0, Math.Min(1, _haste + MostGainInAStep));
        }
        _key = key;
        _time = time;
        return _haste;
    }
}
