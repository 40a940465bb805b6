namespace Toolkit.Tests.Widgets;

public sealed class LabelTests : IDisposable
{
    private const string Song = "The quick brown fox jumps over the lazy dog";

    private readonly ScreenTester _tester = new(OneBit, new() { Care = CarePolicy.Off });

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData("12345", 4, TextOverflow.Ellipsis, "…")]
    [InlineData("12345", 4, TextOverflow.Clip, "…")]
    [InlineData("12345", 4, TextOverflow.Wrap, "…")]
    [InlineData("Track 1000", 9, TextOverflow.Ellipsis, "Track…")]
    [InlineData("Out -18.25", 9, TextOverflow.Clip, "Out…")]
    [InlineData("Out -18.25", 6, TextOverflow.Ellipsis, "Out…")]
    [InlineData("x 1.5E-10", 8, TextOverflow.Ellipsis, "x…")]
    [InlineData("192.168.178.123", 13, TextOverflow.Ellipsis, "…")]
    [InlineData("21 degrees", 6, TextOverflow.Ellipsis, "21 de…")]
    [InlineData("21 degrees", 6, TextOverflow.Clip, "21 deg")]
    public void A_number_is_never_cut_to_another_number(string text, int cells, TextOverflow overflow, string shown)
    {
        _tester.Root.Add(new Label(text) { Width = 6 * cells, Height = 10, Overflow = overflow });
        AssertShows(canvas => canvas.DrawText(shown, 0, 0, Font.Normal));
    }

    [Theory]
    [InlineData("192.168.178.123")]
    [InlineData("255.255.255.255")]
    public void A_shrinking_label_shows_any_address_whole_in_70_pixels(string address)
    {
        _tester.Root.Add(new Label(address) { Width = 70, Overflow = TextOverflow.Shrink, VerticalAlign = Alignment.Start });
        Font font = Font.Normal.Fit(address, 70);
        Assert.InRange(font.Measure(address).Width, 60, 70);
        AssertShows(canvas => canvas.DrawText(address, 0, 0, font));
    }

    [Fact]
    public void A_marquee_keeps_its_place_while_a_time_ticks_and_starts_again_for_a_new_text()
    {
        Label label = _tester.Root.Add(new Label { Overflow = TextOverflow.Marquee, MarqueeSpeed = 20, MarqueePause = Seconds(1) });
        for (int second = 8; second < 12; second++)
        {
            label.SetText($"{second}s {Song} 0:{second}");
            _tester.Advance(Seconds(1.01));
        }
        AssertShows(canvas => canvas.DrawText($"11s {Song}", -60, 0, Font.Normal));

        label.Text = "Pack my box with five dozen liquor jugs 0:00";
        _tester.Advance(Seconds(0.5));
        AssertShows(canvas => canvas.DrawText(label.Text, 0, 0, Font.Normal));
    }

    [Fact]
    public void A_marquee_that_reads_from_the_right_starts_there_and_moves_right()
    {
        const string Hebrew = "שלום עולם, זהו שיר עם שם ארוך מאוד";
        _tester.Root.Add(new Label(Hebrew) { Overflow = TextOverflow.Marquee, MarqueeSpeed = 20, MarqueePause = Seconds(1) });
        int start = 128 - Font.Normal.Measure(Hebrew).Width;
        AssertShows(canvas => canvas.DrawText(Hebrew, start, 0, Font.Normal));
        _tester.Advance(Seconds(2.51));
        AssertShows(canvas => canvas.DrawText(Hebrew, start + 30, 0, Font.Normal));
    }

    [Theory]
    [InlineData("Live in 1963 at home", "Live in…")]
    [InlineData("Joga\u0301 in 1963 at home", "Joga\u0301 in…")]
    [InlineData("Live in Paris 1963", "Live in Pa")]
    public void A_marquee_at_rest_shows_no_part_of_a_number(string text, string shown)
    {
        _tester.Root.Add(new Label(text) { Width = 60, Overflow = TextOverflow.Marquee });
        AssertShows(canvas => canvas.DrawText(shown, 0, 0, Font.Normal));
    }

    [Fact]
    public void A_long_text_is_shaped_only_as_far_as_it_shows()
    {
        string text = $"é\n{new string('é', 16_000)}";
        Label label = _tester.Root.Add(new Label(text) { Font = Font.Sans });
        _tester.Capture();
        Assert.Equal(2 * Font.Sans.LineHeight, label.Bounds.Height);
        Assert.InRange(ShapeCache.Get(text, Font.Sans, rightToLeft: false).ShapedLength, 1, 1000);
    }

    [Theory]
    [InlineData(Alignment.Start, 116)]
    [InlineData(Alignment.End, 0)]
    public void A_right_to_left_screen_mirrors_the_alignment_through_changes(Alignment align, int x)
    {
        _tester.Screen.RightToLeft = true;
        Label label = _tester.Root.Add(new Label("-1000") { TextAlign = align });
        _tester.Capture();
        label.Text = "-5";
        AssertShows(canvas => canvas.DrawText("-5", x, 0, Font.Normal));
    }

    [Fact]
    public void A_right_to_left_screen_mirrors_a_readings_alignment_and_not_its_digits()
    {
        BigNumber reading = _tester.Root.Add(new BigNumber { Value = -12, Unit = "°C", TextAlign = Alignment.End });
        string atTheRight = _tester.Capture().ToAscii();
        _tester.Screen.RightToLeft = true;
        reading.TextAlign = Alignment.Start;
        Assert.Equal(atTheRight, _tester.Capture().ToAscii());
    }

    [Fact]
    public void One_labels_direction_marks_never_reach_another()
    {
        _tester.Root.Add(new Row { new Label("\u202Eab\u2067"), new Label("cd") }).Height = 10;
        AssertShows(canvas => canvas.DrawText("bacd", 0, 0, Font.Normal));
    }

    [Fact]
    public void A_label_can_be_derived_from()
    {
        _tester.Root.Add(new Underlined { Text = "ab" });
        AssertShows(canvas =>
        {
            canvas.DrawText("ab", 0, 0, Font.Normal);
            canvas.FillRect(new Rect(0, 9, 128, 1));
        });
    }

    private void AssertShows(Action<Canvas> draw) => AssertSame(Draw(128, 64, draw), _tester.Capture());

    private sealed class Underlined : Label
    {
        protected override void Draw(Canvas canvas)
        {
            base.Draw(canvas);
            canvas.FillRect(new Rect(0, ContentSize.Height - 1, ContentSize.Width, 1));
        }
    }
}
