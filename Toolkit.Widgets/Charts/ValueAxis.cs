namespace Toolkit.Widgets;

/// <summary>The numbers beside a line chart: the ends of its range and its set point. They are formatted only when they change.</summary>
internal sealed class ValueAxis
{
    private const string WholeNumbers = "0";

    /// <summary>A label may be off by this share of the range before it gets another digit.</summary>
    private const double Tolerance = 0.05;

    private const int MostDecimals = 6;
    private const int MostChars = 12;

    private static readonly string[] Decimals = [.. Enumerable.Range(0, MostDecimals + 1).Select(count => $"F{count}")];
    private static readonly string[] Exponents = ["0.#E0", "0.##E0", "0.###E0", "0.####E0", "0.#####E0"];

    private readonly Tick _high = new();
    private readonly Tick _low = new();
    private readonly Tick _setPoint = new();
    private (ValueRange Range, double? SetPoint, string? Format, Font Font) _shown;

    /// <summary>The room that the labels need, with a gap. It is 0 when no short label could tell the ends apart.</summary>
    public int Width { get; private set; }

    private Font Font => _shown.Font;

    public void Update(ValueRange range, double? setPoint, string format, Font font)
    {
        if (_shown.Equals((range, setPoint, format, font)))
            return;
        _shown = (range, setPoint, format, font);
        _high.Value = range.Maximum;
        _low.Value = range.Minimum;
        _setPoint.Value = setPoint > range.Minimum && setPoint < range.Maximum ? setPoint.Value : range.Minimum;

        bool differ = (format != WholeNumbers && TryFormat(format)) || TryDecimals();
        for (int i = 0; !differ && i < Exponents.Length; i++)
            differ = TryFormat(Exponents[i]);
        Width = differ ? Math.Max(Math.Max(_high.Width, _low.Width), _setPoint.Width) + 1 : 0;
    }

    /// <summary>Draws the labels to the left of a plot's axis, which is the column before its box.</summary>
    public void Draw(Canvas canvas, Rect plot, byte gray)
    {
        int right = plot.X - 2;
        int lowest = plot.Bottom + 1 - Font.Ascent;
        int setPoint = _shown.Range.RowOf(_setPoint.Value, plot) - Font.CapHeight / 2;
        canvas.DrawText(_high.Text, right - _high.Width, plot.Y, Font, gray);
        canvas.DrawText(_low.Text, right - _low.Width, lowest, Font, gray);
        if (setPoint >= plot.Y + Font.LineHeight && setPoint <= lowest - Font.LineHeight)
            canvas.DrawText(_setPoint.Text, right - _setPoint.Width, setPoint, Font, gray);
    }

    /// <summary>The fewest decimals with which no label is far from its value.</summary>
    private bool TryDecimals()
    {
        double allowed = (_high.Value - _low.Value) * Tolerance;
        if (Math.Max(_high.Value, -_low.Value) >= 1e7)
            return false;
        for (int count = 0; count <= MostDecimals; count++)
        {
            if (_high.Error(count) <= allowed && _low.Error(count) <= allowed && _setPoint.Error(count) <= allowed)
                return TryFormat(Decimals[count]);
        }
        return false;
    }

    private bool TryFormat(string format)
    {
        _high.Format(format, Font);
        _low.Format(format, Font);
        _setPoint.Format(format, Font);
        return !_high.Text.SequenceEqual(_low.Text);
    }

    private sealed class Tick
    {
        private readonly char[] _chars = new char[MostChars];
        private int _length;

        public double Value { get; set; }

        public int Width { get; private set; }

        public ReadOnlySpan<char> Text => _chars.AsSpan(0, _length);

        public double Error(int decimals) => Math.Abs(Math.Round(Value, decimals) - Value);

        public void Format(string format, Font font)
        {
            ReadOnlySpan<char> text = BigText.Format(Value, format, _chars);
            text.CopyTo(_chars);
            _length = text.Length;
            Width = font.Measure(Text).Width;
        }
    }
}
