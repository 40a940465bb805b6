namespace Toolkit.Tests.Widgets;

public class RichTextTests
{
    [Fact]
    public void Spans_have_their_own_looks_on_one_baseline()
    {
        var label = new Label();
        label.SetSpans(Icons.Fan, "a", new("b") { Bold = true }, new("c") { Gray = 68 }, new("d") { Font = Font.Large }, new("e") { Inverse = true });
        int top = Font.Large.Ascent - Font.Normal.Ascent;
        Surface expected = Draw(128, 128, levels: 16, draw: canvas =>
        {
            canvas.DrawStencil(Icons.Fan, 0, top + 1);
            canvas.DrawText("ab", 9, top, Font.Normal);
            canvas.DrawText("b", 16, top, Font.Normal);
            canvas.DrawText("c", 22, top, Font.Normal, 68);
            canvas.DrawText("d", 28, 0, Font.Large);
            canvas.FillRect(new Rect(38, 0, 7, 20));
            canvas.DrawText("e", 39, top, Font.Normal, 0);
        });
        AssertSame(expected, Shown(label, FourBit));
        Assert.Equal("abcde", label.Text);
    }

    [Theory]
    [InlineData("<b>{0}</b>", "<b>{0}</b>")]
    [InlineData("\u202Eab", "ab")]
    [InlineData("ab\u001B]0;", "ab")]
    [InlineData("\u202Eab\u202C", "ba")]
    public void A_value_stays_text_and_leaves_the_next_span_alone(string value, string shown)
    {
        var label = new Label();
        label.SetSpans("[", value, " end");
        AssertSame(Shown(new Label($"[{shown} end")), Shown(label));
    }

    [Theory]
    [InlineData(TextOverflow.Wrap)]
    [InlineData(TextOverflow.Ellipsis)]
    [InlineData(TextOverflow.Marquee)]
    public void Spans_overflow_as_one_text(TextOverflow overflow)
    {
        var label = new Label { Overflow = overflow };
        label.SetSpans("The pump has run 12", default, "345 hours since it was ser", new("viced") { Gray = 68 });
        AssertSame(Shown(new Label(label.Text) { Overflow = overflow }), Shown(label));
    }

    [Fact]
    public void The_same_spans_again_cost_nothing_and_plain_text_replaces_them()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Off });
        Label label = tester.Root.Add(new Label());
        Assert.Equal(0, Allocated(() => label.SetSpans(new TextSpan("ab") { Inverse = true })));
        tester.Capture();
        label.Text = "ab";
        AssertSame(Shown(new Label("ab")), tester.Capture());
    }

    private static Surface Shown(Label label, string module = OneBit)
    {
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.Off });
        tester.Root.Add(label);
        return tester.Capture();
    }
}
