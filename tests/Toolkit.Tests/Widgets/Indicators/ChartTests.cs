namespace Toolkit.Tests.Widgets;

public class ChartTests
{
    [Fact, Trait(FieldReport, "43")]
    public void Bars_go_both_ways_from_a_zero_line()
    {
        var chart = new BarChart { Width = 11, Height = 5 };
        chart.SetValues(-5, 0, 5);
        Assert.Equal(["........###", "........###", "###########", "###........", "###........"], Look.At(chart).Corner(11, 5));
    }

    [Fact, Trait(FieldReport, "43")]
    public void Bars_that_are_all_negative_hang_from_the_top()
    {
        var chart = new BarChart { Width = 3, Height = 3 };
        chart.SetValues(-1, -2);
        Assert.Equal(["###", "#.#", "..#"], Look.At(chart).Corner(3, 3));
    }

    [Theory, Trait(FieldReport, "43")]
    [InlineData(20.6, 21.4, "0", "20.6", "21.4")]
    [InlineData(0.4, 0.6, "0", "0.4", "0.6")]
    [InlineData(-0.003, 0.002, "0", "-0.003", "0.002")]
    [InlineData(0.3, 99.8, "0", "0", "100")]
    [InlineData(1013.21, 1013.24, "0.0", "1013.21", "1013.24")]
    [InlineData(1e9, 1.001e9, "0", "1E9", "1.001E9")]
    [InlineData(-1.7e308, 1.7e308, "0", "-1.7E308", "1.7E308")]
    [InlineData(5, 30, "0°", "5°", "30°")]
    public void The_ends_of_an_axis_have_enough_digits(double low, double high, string format, string lowLabel, string highLabel)
    {
        var chart = new LineChart { Format = format };
        chart.SetValues(low, high);
        Surface glass = Look.At(chart);
        Assert.True(glass.Shows(lowLabel, Font.Tiny) && glass.Shows(highLabel, Font.Tiny), glass.ToAscii());
    }

    [Fact, Trait(FieldReport, "41")]
    public void A_bars_label_is_whole_or_left_out()
    {
        var chart = new BarChart { Width = 27, Labels = ["123", "456", "789"] };
        chart.SetValues(1, 1, 1);
        Surface glass = Look.At(chart);
        Assert.True(glass.Shows("123", Font.Tiny));
        Assert.False(glass.Shows("4", Font.Tiny));
    }

    [Fact, Trait(FieldReport, "52")]
    public void A_sparkline_stretches_across_a_box_wider_than_its_capacity()
    {
        var line = new Sparkline(3) { Width = 9, Height = 2 };
        line.SetValues(1, 1, 1);
        line.Minimum = 0;
        Assert.Equal(["#########", "........."], Look.At(line).Corner(9, 2));
    }

    [Fact]
    public void A_second_series_is_dotted_and_a_set_point_is_dashed_and_both_widen_the_range()
    {
        var line = new Sparkline(9) { Width = 9, Height = 3, SetPoint = 2 };
        line.SetValues(1, 1, 1, 1, 1, 1, 1, 1, 1);
        line.AddSeries().SetValues(0, 0, 0, 0, 0);
        Assert.Equal(["####...##", "#########", "....#.#.#"], Look.At(line).Corner(9, 3));
    }

    [Fact]
    public void A_time_axis_marks_round_ages_and_a_legend_names_the_series()
    {
        var chart = new LineChart(121) { SampleInterval = TimeSpan.FromMinutes(1) };
        chart.AddSeries("Outside");
        Surface glass = Look.At(chart);
        Assert.All(["-1h", "-2h", "now", "Outside"], text => Assert.True(glass.Shows(text, Font.Tiny), $"{text}\n{glass.ToAscii()}"));
    }

    [Fact]
    public void One_spike_among_more_values_than_columns_still_shows()
    {
        double[] values = new double[65_536];
        values[30_000] = 1;
        var chart = new LineChart(values.Length) { Width = 20, Height = 9 };
        chart.SetValues(values);
        Assert.Contains('#', Look.At(chart).Corner(20, 1)[0][1..]);
    }

    [Theory]
    [InlineData(double.NaN, double.PositiveInfinity)]
    [InlineData(null, null)]
    public void Limits_and_values_that_are_not_finite_do_not_flatten_the_rest(double? minimum, double? maximum)
    {
        var line = new Sparkline(4) { Width = 4, Height = 2, Minimum = minimum, Maximum = maximum };
        line.SetValues(double.MinValue, double.PositiveInfinity, double.NegativeInfinity, double.MaxValue);
        Assert.Equal(["...#", "#..."], Look.At(line).Corner(4, 2));
    }

    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void A_new_value_repaints_only_the_rows_of_the_line(string module)
    {
        using var tester = new ScreenTester(module);
        LineChart chart = tester.Root.Add(new LineChart(4) { Minimum = 0, Maximum = 100, MaxHeight = 52 });
        chart.SetValues(50, 52, 50, 52);
        tester.Capture();
        Rect[] painted = [];
        tester.Screen.Painted = rects => painted = rects.ToArray();
        chart.Append(48);
        AssertSame(actual: tester.Capture(), expected: Probe.FreshRender.Of(tester));
        Assert.InRange(Assert.Single(painted).Height, 3, 4);
        Assert.True(painted[0].X > 15);
    }

    [Fact]
    public void A_spectrum_holds_a_peak_then_lets_it_fall_and_rests()
    {
        using var tester = new ScreenTester(OneBit);
        SpectrumView view = tester.Root.Add(new SpectrumView { Width = 5, Height = 5 });
        view.SetLevels(1, 0.5, double.NaN);
        tester.Advance(Seconds(5));
        view.SetLevels(0, 0.5, double.NaN);
        tester.Advance(Seconds(0.5));
        Assert.Equal(["#....", ".....", "..#..", "..#..", "#.#.."], tester.Capture().Corner(5, 5));
        tester.Advance(Seconds(0.4));
        Assert.Equal([".....", ".....", "#.#..", "..#..", "#.#.."], tester.Capture().Corner(5, 5));
        tester.Advance(Seconds(1));
        Assert.Equal(Timeout.InfiniteTimeSpan, tester.Screen.Step());
    }

    [Fact]
    public void A_spectrum_with_more_bands_than_columns_shows_the_highest_of_each()
    {
        var view = new SpectrumView { Width = 2, Height = 2 };
        view.SetLevels((ReadOnlySpan<float>)[0, 0, 0, 0, 1, 0]);
        Assert.Equal([".#", "##"], Look.At(view).Corner(2, 2));
    }

    [Theory]
    [InlineData(32)]
    [InlineData(64)]
    [InlineData(100)]
    public void A_spectrum_spans_its_width_when_equal_bars_would_not(int bands)
    {
        var view = new SpectrumView { Width = 126, Height = 4 };
        view.SetLevels(Enumerable.Repeat(1.0, bands).ToArray());
        string row = Look.At(view).Corner(128, 1)[0];
        Assert.Equal(0, row.IndexOf('#', StringComparison.Ordinal));
        Assert.InRange(row.LastIndexOf('#'), 124, 125);
    }

    [Fact]
    public void A_spectrum_takes_levels_from_any_thread_and_keeps_a_peak_between_frames()
    {
        using var tester = new ScreenTester(OneBit);
        SpectrumView view = tester.Root.Add(new SpectrumView { Width = 1, Height = 3 });
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        var audio = new Thread(() =>
        {
            float[] buffer = [1];
            view.SetLevels(buffer);
            buffer[0] = 0;
            view.SetLevels(buffer);
            buffer[0] = 0.5f;
        });

        // Only a running screen refuses other threads.
        tester.Screen.Post(() =>
        {
            audio.Start();
            audio.Join();
            stop.Cancel();
        });
        tester.Screen.Run(stop.Token);
        Assert.Equal(["#", ".", "#"], tester.Capture().Corner(1, 3));
    }

    [Fact]
    public void Feeding_a_spectrum_allocates_nothing()
    {
        using var tester = new ScreenTester(OneBit);
        SpectrumView view = tester.Root.Add(new SpectrumView());
        int frame = 0;
        Assert.Equal(0, Allocated(() =>
        {
            view.SetLevels(++frame % 2, 0.5);
            tester.Screen.Step();
        }));
    }

    [Fact]
    public void A_chart_of_your_own_gets_the_series_and_the_range()
    {
        var dots = new Dots { Width = 3, Height = 3 };
        dots.SetValues(9, 10, 30, 20);
        Assert.Equal([".#.", "..#", "#.."], Look.At(dots).Corner(3, 3));
    }

    private sealed class Dots() : Chart(3)
    {
        protected override void Draw(Canvas canvas)
        {
            ValueRange range = GetRange(Capacity);
            for (int x = 0; x < Count; x++)
                canvas.DrawPixel(x, 2 - (int)(2 * range.ShareOf(Series[0].Values[x])));
        }
    }
}
