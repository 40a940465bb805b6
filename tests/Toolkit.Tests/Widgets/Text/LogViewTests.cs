namespace Toolkit.Tests.Widgets;

public sealed class LogViewTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit, new() { Care = CarePolicy.Off });

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData("one two three four five six", "one two three four\nfive six")]
    [InlineData("a\tb\nlonger\tc", "a       b\nlonger  c")]
    [InlineData("\u001B[32mOK\u001B[0m\tup", "OK      up")]
    [InlineData("old\none two three four five six seven eight nine ten and the end", "one two three four\nfive six seven eight\nnine ten and the end")]
    [InlineData("one two three four five six seven eight nine ten\nnew", "five six seven eight\nnine ten\nnew")]
    public void Lines_wrap_and_tabs_align(string text, string shown)
    {
        _tester.Root.Add(new LogView { Height = 30 }).Append(text);
        AssertShows(shown);
    }

    [Fact]
    public void Wrapping_can_be_turned_off()
    {
        _tester.Root.Add(new LogView { Wrap = false }).Append("abcdefghijklmnopqrstuvwxyz");
        AssertShows("abcdefghijklmnopqrst…");
    }

    [Fact]
    public void Its_lines_can_be_read_back_oldest_first()
    {
        var log = new LogView(capacity: 2);
        log.Append("one\ntwo\nthree");
        Assert.Equal(("two", "three"), (log[0], log[1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => log[2]);
    }

    [Fact]
    public void A_lone_button_pages_back_and_comes_round_and_new_lines_do_not_move_what_is_being_read()
    {
        LogView log = _tester.Root.Add(new LogView { Height = 30, Focusable = true });
        log.Append("1\n2\n3\n4\n5\n6");
        _tester.Press(InputKey.Cycle);
        AssertShows("2\n3\n4");
        log.Append("a line that takes two rows");
        AssertShows("2\n3\n4");
        _tester.Press(InputKey.Cycle);
        AssertShows("1\n2\n3");
        _tester.Press(InputKey.Cycle);
        AssertShows("6\na line that takes\ntwo rows");
    }

    private void AssertShows(string text)
    {
        Surface shown = _tester.Capture();
        new Canvas(shown, 2).FillRect(new Rect(126, 0, 2, 64), 0);
        AssertSame(Draw(128, 64, canvas => canvas.DrawText(text, canvas.ClipBounds, Font.Normal)), shown);
    }
}
