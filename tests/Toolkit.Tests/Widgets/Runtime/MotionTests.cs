namespace Toolkit.Tests.Widgets;

public sealed class MotionTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit, new() { FrameRate = 50, Refresh = TimeSpan.Zero });
    private readonly Label _label;
    private double _value;

    public MotionTests() => _label = _tester.Root.Add(new Label());

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_named_tween_replaces_only_the_one_of_its_name()
    {
        Tween first = _label.Animate("x").To(0, 100, Seconds(9), Store);
        Tween other = _label.Animate("y").Wait(Seconds(9));
        _tester.Advance(Seconds(1));
        _label.Animate("x").To(_value, -5, Seconds(1), Store);
        _tester.Advance(Seconds(2));
        Assert.Equal((false, true, -5), (first.IsRunning, other.IsRunning, _value));
    }

    [Fact, Trait(FieldReport, "53")]
    public void An_unscaled_tween_runs_while_time_is_paused()
    {
        _tester.Advance(Seconds(3));
        _tester.Screen.Time.TimeScale = 0;
        _tester.Advance(Seconds(3));
        _label.Animate().To(0, 10, Seconds(1), Store, Ease.Linear).Unscaled();
        _tester.Advance(Seconds(0.5));
        Assert.Equal(5, _value, 6);
    }

    [Fact, Trait(FieldReport, "53")]
    public void A_resumable_tween_waits_on_a_covered_page_and_ends_when_that_is_destroyed()
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(_label));
        Tween tween = _label.Animate().Resumable().To(0, 10, Seconds(1), Store, Ease.Linear);
        _tester.Advance(Seconds(0.2));
        stack.Push(new Label(), Transition.None);
        _tester.Advance(Seconds(60));
        stack.Pop();
        _tester.Advance(Seconds(0.2));
        Assert.Equal(4, _value, 6);

        stack.Push(new Label(), Transition.None);
        stack.Destroy();
        Assert.False(tween.IsRunning);
    }

    [Fact]
    public void Curves_go_through_their_keys_with_their_tangents()
    {
        Assert.Equal(12.5, AnimationCurve.Linear(1, 10, 3, 20).Evaluate(1.5), 9);
        Assert.Equal(0.15625, AnimationCurve.EaseInOut(0, 0, 1, 1).Evaluate(0.25), 9);
        var cube = new AnimationCurve(new Keyframe(2, 8, 12, double.PositiveInfinity), new Keyframe(0, 0), new Keyframe(3, 1));
        Assert.Equal([0, 0, 3.375, 8, 1], new[] { double.NaN, -1, 1.5, 2.9, 7 }.Select(cube.Evaluate));
        Assert.Throws<ArgumentException>(() => new AnimationCurve());
        Assert.Throws<ArgumentException>(() => new AnimationCurve(new Keyframe(0, double.NaN)));
    }

    [Fact]
    public void A_smooth_curve_never_overshoots_and_shapes_a_tween()
    {
        AnimationCurve curve = AnimationCurve.Smooth((0, 0), (1, 0.99), (5, 1), (10, 0));
        Assert.All(Enumerable.Range(0, 1000), step => Assert.InRange(curve.Evaluate(step / 100.0), 0, 1));
        _label.Animate().Along(curve, 10, 20, Seconds(2), Store);
        _tester.Advance(Seconds(1));
        Assert.Equal(20, _value, 6);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(3)]
    public void One_long_spring_step_equals_Newtons_law_in_tiny_steps(double damping)
    {
        const double Omega = Math.Tau * 2;
        const double Tiny = 1e-6;
        double position = 0;
        double speed = 3;
        for (int i = 0; i < 300_000; i++)
        {
            speed += (Omega * Omega * (1 - position) - 2 * damping * Omega * speed) * Tiny;
            position += speed * Tiny;
        }
        double velocity = 3;
        Assert.Equal(position, Motion.Spring(0, 1, ref velocity, 2, damping, 0.3), 1e-3);
        Assert.Equal(speed, velocity, 1e-3);
    }

    [Fact]
    public void SmoothDamp_never_passes_its_target_and_recovers_from_NaN()
    {
        double velocity = 500;
        Assert.Equal(1, Motion.SmoothDamp(0, 1, ref velocity, 0.3, 0.1));
        Assert.InRange(Motion.SmoothDamp(0, 1, ref velocity, 0.3, 0.3), 0.59, 0.6);
        Assert.Equal(4, Motion.SmoothDamp(4, double.NaN, ref velocity, 0.3, 0.1));
        Assert.Equal(4, Motion.SmoothDamp(double.NaN, 4, ref velocity, 0.3, 0.1));
        Assert.Equal([1, -0.5], [Motion.MoveTowards(0, 1, 5), Motion.MoveTowards(0, -1, 0.5)]);
    }

    [Fact]
    public void A_spring_overshoots_settles_exactly_and_then_lets_the_loop_sleep()
    {
        List<double> path = [];
        Spring spring = _label.AddBehaviour(new Spring(path.Add) { Damping = 0.4 });
        spring.Target = 10;
        _tester.Advance(Seconds(5));
        Assert.InRange(path.Max(), 12, 13);
        Assert.Equal((10, false), (path[^1], spring.IsMoving));
        Assert.Equal(Timeout.InfiniteTimeSpan, _tester.Screen.Step());

        spring.Target = double.NaN;
        _tester.Advance(Seconds(0.1));
        spring.Target = 3;
        _tester.Advance(Seconds(0.1));
        Assert.Equal([double.NaN, 3], path[^2..]);
    }

    private void Store(double value) => _value = value;
}
