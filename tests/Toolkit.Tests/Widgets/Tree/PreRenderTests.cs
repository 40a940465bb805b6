namespace Toolkit.Tests.Widgets;

public class PreRenderTests
{
    [Fact]
    public void It_runs_once_after_tweens_and_layout_and_before_painting()
    {
        using var tester = new ScreenTester(OneBit);
        Preparing widget = tester.Root.Add(new Preparing { Width = 7, Height = 3 });
        widget.Animate().Call(() => widget.Log.Add("tween")).Call(() => widget.Request(0));
        widget.Request(0);
        tester.Advance(Seconds(1));
        Assert.Equal(["tween", "7x3 at 0", "draw"], widget.Log);
    }

    [Fact]
    public void The_earliest_request_stands_in_scaled_time_and_the_loop_sleeps_until_it()
    {
        using var tester = new ScreenTester(OneBit);
        Preparing widget = tester.Root.Add(new Preparing { Width = 0, Height = 0 });
        tester.Screen.Time.TimeScale = 0.5;
        widget.Request(3);
        widget.Request(1);
        widget.Request(2);
        Assert.Equal(Seconds(2), tester.Screen.Step());
        tester.Advance(Seconds(10));
        Assert.Equal(["0x0 at 1"], widget.Log);
    }

    private sealed class Preparing : Widget
    {
        public List<string> Log { get; } = [];

        public void Request(double seconds) => RequestPreRender(Seconds(seconds));

        protected override void OnPreRender() => Log.Add($"{ContentSize} at {Screen!.Time.Time}");

        protected override void Draw(Canvas canvas) => Log.Add("draw");
    }
}
