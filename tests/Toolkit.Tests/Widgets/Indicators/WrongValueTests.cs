using System.Globalization;
using System.Net;

namespace Toolkit.Tests.Widgets;

/// <summary>Screens that could show a believable wrong value, or hide the end of a text.</summary>
public sealed class WrongValueTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Theory, Trait(FieldReport, "41 wpilibsuite/SystemcoreTesting#74")]
    [InlineData(false)]
    [InlineData(true)]
    public void A_big_number_is_whole_or_is_a_mark_at_any_width(bool ownFont)
    {
        Font[] fonts = [Font.Large, Font.Bold, Font.Normal, Font.Tiny, Font.Tiny.Smaller!];
        for (int width = 3; width < 60; width++)
        {
            var number = new BigNumber { Value = 12345, Width = width, Height = 20 };
            if (ownFont)
                number.Font = Font.Large;
            Surface glass = Look.At(number);
            bool isMark = glass.ToAscii().Split('\n').Count(row => row.Contains('#')) is 1 or 2;
            Assert.True(fonts.Any(font => glass.Shows("12345", font)) || (isMark && width < 25), $"{width}\n{glass.ToAscii()}");
        }
    }

    [Fact, Trait(FieldReport, "41 davidmoten/word-wrap#4")]
    public void A_rows_number_is_whole_on_the_smallest_panel_and_never_cut()
    {
        const string Address = "192.168.178.123";
        Widget[] rows = [new IPAddressEditor("Address", IPAddress.Parse(Address)), new ValueRow("Address", Address), new Choice("Address", [Address])];
        foreach (Widget row in rows)
        {
            // What pixel shifting and a scroll bar leave of 72 pixels.
            row.Width = 68;
            Assert.True(Look.At(row, "OED042-7240W006-H16").Shows(Address, EmbeddedFonts.Tight.Value), $"{row}");
        }

        Surface tight = Look.At(new NumberEditor("N", 0, 1e9, 123456789) { Width = 28 });
        Assert.False(tight.Shows("12") || tight.Shows("12", Font.Tiny) || tight.Shows("89"), tight.ToAscii());
    }

    [Fact]
    public void NaN_does_not_pass_for_the_minimum()
    {
        Func<double, Widget>[] makers =
        [
            value => new ProgressBar { Value = value },
            value => new LevelMeter { Value = value },
            value => new Slider("Level", 0, 1, value),
            value => new NumberEditor("Level", 0, 1, value),
        ];
        Assert.All(makers, make => Assert.NotEqual(Look.At(make(0)).ToAscii(), Look.At(make(double.NaN)).ToAscii()));
    }

    [Theory, Trait(FieldReport, "42")]
    [InlineData(5, true)]
    [InlineData(5, false)]
    [InlineData(22, true)]
    public void Cancel_keeps_what_the_program_set_during_the_edit(double set, bool notify)
    {
        NumberEditor editor = _tester.Root.Add(new NumberEditor("Heat", 5, 30, 21));
        _tester.Press(InputKey.Submit, InputKey.Next);
        if (notify)
            editor.Value = set;
        else
            editor.SetValueWithoutNotify(set);
        _tester.Press(InputKey.Next, InputKey.Cancel);
        Assert.Equal(set, editor.Value);
    }

    [Fact, Trait(FieldReport, "42")]
    public void Cancel_undoes_steps_that_the_program_only_handed_back()
    {
        var target = new Observable<double>(21);
        NumberEditor editor = _tester.Root.Add(new NumberEditor("Heat", 5, 30, 21, value => target.Value = value));
        editor.Bind(target, value => editor.Value = value);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Next, InputKey.Cancel);
        Assert.Equal(21, target.Value);
    }

    [Fact, Trait(FieldReport, "42")]
    public void The_programs_value_is_not_committed_as_the_users_and_text_behaves_alike()
    {
        TextEntry entry = _tester.Root.Add(new TextEntry("Name", "old"));
        List<string> committed = [];
        entry.Committed += committed.Add;
        _tester.Press(InputKey.Submit);
        entry.Value = "new";
        _tester.Press(InputKey.Submit);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Submit);
        Assert.Equal("newa", entry.Value);
        _tester.Press(InputKey.Cancel);
        Assert.Equal("new", entry.Value);
        Assert.Empty(committed);
    }

    [Fact]
    public void An_edit_that_awaits_a_commit_is_cancelled_when_a_dialog_takes_the_focus()
    {
        NumberEditor editor = _tester.Root.Add(new NumberEditor("Heat", 5, 30, 21));
        editor.Committed += _ => Assert.Fail("Nothing was confirmed.");
        _tester.Press(InputKey.Submit, InputKey.Next);
        _ = new Dialog("Alarm").ShowAsync(_tester.Screen);
        Assert.Equal(21, editor.Value);
    }

    [Theory, Trait(FieldReport, "46 InfiniTimeOrg/InfiniTime#152")]
    [InlineData("button")]
    [InlineData("toggle")]
    [InlineData("value")]
    [InlineData("list")]
    public void The_focused_row_scrolls_to_its_end_and_rests_once_the_focus_leaves(string kind)
    {
        const string Text = "Living room ceiling lamp, north side";
        Widget row = kind switch
        {
            "button" => new Button(Text),
            "toggle" => new Toggle(Text),
            "value" => new Choice("Lamp", [Text]),
            _ => new ListView([Text]),
        };
        _tester.Root.Add(row);
        Button other = _tester.Root.Add(new Button("Other"));
        Assert.True(_tester.Capture().Shows("Living"));
        Assert.Contains(Enumerable.Range(0, 8), _ =>
        {
            _tester.Advance(Seconds(1));
            return _tester.Capture().Shows("side");
        });
        other.Focus();
        _tester.Advance(Seconds(1));
        Assert.Equal(Timeout.InfiniteTimeSpan, _tester.Screen.Step());
    }

    [Fact]
    public void A_reading_that_rounds_to_zero_has_no_sign_in_any_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NegativeSign = "\u2212" } };
        try
        {
            Assert.Equal("0.0", BigText.Format(-0.01, "F1", new char[16]).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_derived_button_decides_what_a_press_does()
    {
        int clicks = 0;
        _tester.Root.Add(new PressTwice()).Clicked += () => clicks++;
        _tester.Press(InputKey.Submit, InputKey.Submit, InputKey.Submit);
        Assert.Equal(1, clicks);
    }

    private sealed class PressTwice() : Button("Erase")
    {
        private int _presses;

        protected override void OnClicked()
        {
            if (++_presses % 2 == 0)
                base.OnClicked();
        }
    }
}
