namespace Toolkit.Widgets;

/// <summary>How a series is told from the others on a panel with no colour.</summary>
public enum SeriesStyle
{
    /// <summary>A full line, or a filled bar.</summary>
    Solid,

    /// <summary>A dotted line, or a hollow bar.</summary>
    Dotted,

    /// <summary>A dashed line, or a striped bar.</summary>
    Dashed,
}

/// <summary>One run of values in a <see cref="Chart"/>. The newest values of all series line up.</summary>
public sealed class ChartSeries
{
    private readonly Chart _chart;

    /// <summary>Twice the capacity, so that the values are always one span and seldom move.</summary>
    private readonly double[] _buffer;
    private int _start;
    private int _count;

    internal ChartSeries(Chart chart, int capacity)
    {
        _chart = chart;
        _buffer = new double[2 * capacity];
    }

    /// <summary>Its name in a line chart's legend. One with no name is left out.</summary>
    public string? Name
    {
        get;
        set => _chart.SetLook(ref field, value);
    }

    /// <summary>How it is drawn.</summary>
    public SeriesStyle Style
    {
        get;
        set => _chart.SetLook(ref field, value);
    }

    /// <summary>The values, oldest first. The span is valid until they next change.</summary>
    public ReadOnlySpan<double> Values => _buffer.AsSpan(_start, _count);

    private int Capacity => _buffer.Length / 2;

    /// <summary>Adds the newest value, and forgets the oldest when full.</summary>
    public void Append(double value)
    {
        _chart.BeginChange();
        if (_start + _count == _buffer.Length)
        {
            Values.CopyTo(_buffer);
            _start = 0;
        }
        _buffer[_start + _count] = value;
        if (_count < Capacity)
            _count++;
        else
            _start++;
        _chart.EndChange();
    }

    /// <summary>Replaces all of the values, oldest first. With none, it clears the series.</summary>
    public void SetValues(params ReadOnlySpan<double> values)
    {
        _chart.BeginChange();
        values = values[Math.Max(0, values.Length - Capacity)..];
        if (values.SequenceEqual(Values))
            return;
        values.CopyTo(_buffer);
        _start = 0;
        _count = values.Length;
        _chart.EndChange();
    }

    internal ReadOnlySpan<double> Newest(int count) => Values[Math.Max(0, _count - count)..];
}
