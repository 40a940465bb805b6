namespace Toolkit.Tests.Hosting;

public class ScreenTesterTests
{
    [Fact]
    public void Care_is_off_until_the_options_name_a_policy()
    {
        using var turned = new ScreenTester(OneBit, new() { Rotation = Rotation.Clockwise180 });
        using var cared = new ScreenTester(OneBit, new() { Care = CarePolicy.Default });
        Assert.Equal((new Size(128, 64), new Size(126, 62)), (turned.Screen.Size, cared.Screen.Size));
    }

    [Fact]
    public void A_press_counts_as_having_an_input_device()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Default });
        tester.Press(InputKey.Next);
        tester.Advance(TimeSpan.FromMinutes(31));
        Assert.Equal(CareStage.Asleep, tester.Screen.Care.Stage);
    }
}
