namespace Toolkit.Tests.Widgets;

public sealed class ContainmentTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit) { ThrowErrors = false };

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void An_await_that_begins_before_the_first_frame_resumes_in_a_frame()
    {
        var loaded = new TaskCompletionSource();
        Label label = _tester.Root.Add(new Label());
        label.AddBehaviour(new Loader(loaded.Task));
        loaded.SetResult();
        Assert.Equal("", label.Text);
        _tester.Capture();
        Assert.Equal(nameof(Dispatcher), label.Text);
    }

    [Fact]
    public void An_error_handler_may_remove_a_widget_that_threw_in_layout()
    {
        _tester.Screen.Error += error => error.Widget!.RemoveFromParent();
        Column column = _tester.Root.Add(new Column { new Label("a"), new Unmeasurable(), new Label("b") });
        _tester.Advance(Seconds(1));
        Assert.Equal([typeof(Label), typeof(Label)], column.Select(child => child.GetType()));
    }

    [Fact]
    public void A_widget_in_the_tree_cannot_be_the_screensaver() =>
        Assert.Contains("of its own", Assert.Throws<ArgumentException>(() => _tester.Screen.Screensaver = _tester.Root.Add(new Label())).Message);

    private sealed class Loader(Task loaded) : Behaviour
    {
        protected override async void OnEnable()
        {
            await loaded;
            ((Label)Widget).Text = SynchronizationContext.Current?.GetType().Name ?? "none";
        }
    }

    private sealed class Unmeasurable : Widget
    {
        protected override Size Measure(Size available) => throw new FormatException();
    }
}
