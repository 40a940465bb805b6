namespace Toolkit.Tests.Widgets;

public class ListStartTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void A_row_chosen_before_the_first_frame_scrolls_no_further_than_one_chosen_later(int index)
    {
        AssertSame(expected: Chosen(early: false), actual: Chosen(early: true));

        Surface Chosen(bool early)
        {
            using var tester = new ScreenTester(OneBit);
            var list = new ListView([.. Enumerable.Range(0, 100).Select(item => $"Track {item}")]);
            tester.Root.Add(new Column { new StatusBar("Library"), list }).Grow = 1;
            if (!early)
                tester.Advance(Seconds(1));
            list.SelectedIndex = index;
            tester.Advance(Seconds(1));
            return tester.Capture();
        }
    }
}
