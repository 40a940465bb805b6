namespace Toolkit.Widgets;

/// <summary>A point that an <see cref="AnimationCurve"/> goes through.</summary>
/// <param name="Time">When.</param>
/// <param name="Value">The value then.</param>
/// <param name="InTangent">The slope on the way in. An infinite one makes a step.</param>
/// <param name="OutTangent">The slope on the way out. An infinite one holds the value until the next key.</param>
public readonly record struct Keyframe(double Time, double Value, double InTangent = 0, double OutTangent = 0);

/// <summary>An unchanging curve through keyframes, as in Unity. Before the first key and after the last it holds their values.</summary>
public sealed class AnimationCurve
{
    private readonly Keyframe[] _keys;

    /// <summary>Creates a curve through keys in any order.</summary>
    /// <exception cref="ArgumentException">There is no key, a time or value is not finite, or two keys have one time.</exception>
    public AnimationCurve(params IEnumerable<Keyframe> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        _keys = [.. keys.OrderBy(key => key.Time)];
        if (_keys.Length == 0)
            throw new ArgumentException("A curve has no keys. Give it at least one.", nameof(keys));
        foreach ((int index, Keyframe key) in _keys.Index())
        {
            if (!double.IsFinite(key.Time) || !double.IsFinite(key.Value))
                throw new ArgumentException($"A key is {key.Value} at {key.Time}. Use finite numbers.", nameof(keys));
            if (index > 0 && key.Time == _keys[index - 1].Time)
                throw new ArgumentException($"Two keys are at {key.Time}. For a step, use an infinite tangent.", nameof(keys));
        }
    }

    /// <summary>The keys, in order of time.</summary>
    public IReadOnlyList<Keyframe> Keys => _keys.AsReadOnly();

    /// <summary>A straight line.</summary>
    public static AnimationCurve Linear(double timeStart, double valueStart, double timeEnd, double valueEnd) =>
        Smooth((timeStart, valueStart), (timeEnd, valueEnd));

    /// <summary>A curve that starts and ends at rest.</summary>
    public static AnimationCurve EaseInOut(double timeStart, double valueStart, double timeEnd, double valueEnd) =>
        new(new Keyframe(timeStart, valueStart), new Keyframe(timeEnd, valueEnd));

    /// <summary>A smooth curve through points, which never overshoots them.</summary>
    public static AnimationCurve Smooth(params IEnumerable<(double Time, double Value)> points)
    {
        var curve = new AnimationCurve(points.Select(point => new Keyframe(point.Time, point.Value)));
        Keyframe[] keys = curve._keys;
        for (int i = 0; keys.Length > 1 && i < keys.Length; i++)
        {
            double before = SlopeAfter(Math.Max(0, i - 1));
            double after = SlopeAfter(Math.Min(i, keys.Length - 2));

            // The harmonic mean is at most twice the lesser slope, and a cubic is monotonic up to three times.
            double tangent = before * after > 0 ? 2 / (1 / before + 1 / after) : 0;
            keys[i] = keys[i] with { InTangent = tangent, OutTangent = tangent };
        }
        return curve;

        double SlopeAfter(int i) => (keys[i + 1].Value - keys[i].Value) / (keys[i + 1].Time - keys[i].Time);
    }

    /// <summary>The value at a time. NaN gives the first key's.</summary>
    public double Evaluate(double time)
    {
        if (!(time > _keys[0].Time))
            return _keys[0].Value;
        if (time >= _keys[^1].Time)
            return _keys[^1].Value;
        int low = 0;
        int high = _keys.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (_keys[middle].Time <= time)
                low = middle;
            else
                high = middle;
        }
        return Hermite(_keys[low], _keys[high], time);
    }

    /// <summary>The value at a share of the way from the first key to the last.</summary>
    internal double AtShare(double share) => Evaluate(double.Lerp(_keys[0].Time, _keys[^1].Time, share));

    private static double Hermite(Keyframe from, Keyframe to, double time)
    {
        if (!double.IsFinite(from.OutTangent) || !double.IsFinite(to.InTangent))
            return from.Value;
        double span = to.Time - from.Time;
        double done = (time - from.Time) / span;
        double left = 1 - done;
        double bulge = span * done * left * (from.OutTangent * left - to.InTangent * done);
        return double.Lerp(from.Value, to.Value, done * done * (3 - 2 * done)) + bulge;
    }
}
