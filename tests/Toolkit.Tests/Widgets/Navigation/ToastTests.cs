namespace Toolkit.Tests.Widgets;

public sealed class ToastTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_toast_of_any_widget_stays_while_it_is_shown_again_and_then_goes()
    {
        var toast = new Toast(new Row { new Icon(Icons.Volume), new Label("43") });
        for (int detent = 0; detent < 40; detent++)
        {
            toast.Show(_tester.Screen, Seconds(1));
            _tester.Advance(Seconds(0.04));
        }
        Assert.Equal(default, toast.Translation);
        _tester.Advance(Seconds(0.9));
        Assert.True(_tester.Capture().Shows("43"));
        _tester.Advance(Seconds(0.2));
        Assert.Empty(_tester.Screen.Overlays);
    }

    [Fact]
    public void A_toast_for_each_detent_of_a_fast_turn_can_be_read()
    {
        new Toast("Volume 0").Show(_tester.Screen);
        for (int volume = 1; volume < 5; volume++)
        {
            new Toast($"Volume {volume}").Show(_tester.Screen);
            Assert.True(_tester.Capture().Shows($"Volume {volume}"));
        }
    }
}
