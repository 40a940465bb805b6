using Toolkit.Probe;

namespace Toolkit.Tests.Widgets;

public class GaugeTests
{
    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void A_small_step_repaints_only_its_sector_and_the_last_digit(string module)
    {
        using var tester = new ScreenTester(module);
        Gauge gauge = tester.Root.Add(new Gauge { Maximum = 100, Value = 41, Grow = 1 });
        tester.Capture();
        long painted = 0;
        tester.Screen.Painted += rects => painted += rects.ToArray().Sum(rect => rect.Area);
        gauge.Value = 42;
        tester.Capture();
        Assert.InRange(painted, 1, gauge.Bounds.Area / 10);
    }

    [Theory]
    [InlineData(OneBit, false)]
    [InlineData(OneBit, true)]
    [InlineData(FourBit, false)]
    [InlineData(FourBit, true)]
    public void Any_change_of_value_leaves_what_a_fresh_render_would(string module, bool sans)
    {
        using var tester = new ScreenTester(module);
        if (sans)
            tester.Screen.Theme = Theme.Sans(tester.Screen);
        Gauge gauge = tester.Root.Add(new Gauge { Maximum = 100, Caption = "CPU" });
        var random = new Random(1);
        for (int step = 0; step < 240; step++)
        {
            if (step % 20 == 0)
            {
                gauge.Height = random.Next(5, tester.Screen.Size.Height);
                gauge.Format = random.GetItems(["0", "0.0", "0.##", "0'%'"], 1)[0];
            }
            gauge.Value = random.Next(6) switch
            {
                0 => random.Next(-5, 110),
                1 => random.GetItems([0, 72, 100, 12345, double.NaN], 1)[0],
                _ => (double.IsNaN(gauge.Value) ? 50 : gauge.Value % 101) + random.Next(-25, 26) / 10.0,
            };
            AssertSame(actual: tester.Capture(), expected: FreshRender.Of(tester), context: $"step {step}");
        }
    }
}
