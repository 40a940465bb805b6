using System.Net;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class EditorTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_time_goes_round_and_changes_only_when_its_last_field_is_confirmed()
    {
        List<TimeOnly> changed = [];
        _tester.Root.Add(new TimeEditor("Wake", new TimeOnly(23, 0), changed.Add));
        _tester.Press(Submit, Next, Submit, Previous);
        Assert.Empty(changed);
        _tester.Press(Submit);
        Assert.Equal([new TimeOnly(0, 59)], changed);
        Assert.True(_tester.Capture().Shows("00:59"));
    }

    [Theory, Trait(FieldReport, "42")]
    [InlineData(Next, Cancel)]
    [InlineData(Submit, Submit)]
    public void A_cancelled_or_untouched_edit_keeps_what_the_program_set(InputKey first, InputKey second)
    {
        TimeEditor editor = _tester.Root.Add(new TimeEditor("Wake", new TimeOnly(6, 30)));
        _tester.Press(Submit);
        editor.Value = new TimeOnly(8, 0, 15);
        _tester.Press(first, second);
        Assert.Equal((new TimeOnly(8, 0, 15), false), (editor.Value, editor.IsEditing));
    }

    [Theory]
    [InlineData(2028, 1, "2028-02-29")]
    [InlineData(2027, 1, "2027-02-28")]
    [InlineData(1970, 2, "1970-03-31")]
    public void A_date_has_only_days_that_exist(int year, int months, string expected)
    {
        DateEditor editor = _tester.Root.Add(new DateEditor("Day", new DateOnly(year, 1, 31)));
        _tester.Press([Submit, Submit, .. Enumerable.Repeat(Next, months), Submit, Submit]);
        Assert.Equal(DateOnly.Parse(expected, null), editor.Value);
    }

    [Fact]
    public void A_duration_stays_within_its_maximum()
    {
        DurationEditor editor = _tester.Root.Add(new DurationEditor("Run", TimeSpan.FromMinutes(90), new TimeSpan(0, 45, 10)));
        _tester.Press(Submit, Next, Submit, Submit, Submit);
        Assert.True(_tester.Capture().Shows("1h30m00s"));
        editor.Value = TimeSpan.MinValue;
        Assert.Equal(TimeSpan.Zero, editor.Value);
    }

    [Fact]
    public void An_address_is_bound_as_a_whole_and_arrows_move_between_its_fields()
    {
        var address = new Observable<IPAddress>(IPAddress.Parse("192.0.2.0"));
        List<string> seen = [];
        address.Changed += value => seen.Add($"{value}");
        _tester.Root.Add(new IPAddressEditor("IP").BindValue(address));
        _tester.Press(Submit, Right, Right, Up, Left, Up, Right, Right, Down, Submit);
        Assert.Equal(["192.1.3.255"], seen);

        address.Value = IPAddress.IPv6Loopback;
        Assert.True(_tester.Capture().Shows("-.-.-.-"));
    }

    [Fact, Trait(FieldReport, "41")]
    public void An_address_that_no_font_fits_loses_whole_fields_to_an_ellipsis()
    {
        _tester.Root.Add(new IPAddressEditor("IP", IPAddress.Parse("192.168.178.123")) { Width = 60, Height = 8, Font = Font.Tiny });
        Assert.True(Shows("IP") && Shows("192."));
        _tester.Press(Submit);
        Assert.True(Shows("168.…"));
        _tester.Press(Submit, Submit, Submit);
        Assert.True(Shows("…178"));
        Assert.False(Shows("192"));

        bool Shows(string text) => new[] { Font.Tiny, Font.Tiny.Smaller, Font.Tiny.Smaller!.Smaller }.Any(font => _tester.Capture().Shows(text, font));
    }

    [Fact]
    public void A_PIN_is_hidden_and_every_entry_counts_with_a_lone_button()
    {
        List<string> entered = [];
        PinEditor editor = _tester.Root.Add(new PinEditor("PIN", 3, entered.Add));
        for (int attempt = 0; attempt < 2; attempt++)
            _tester.Press(Submit, Submit, Cycle, Cycle, Submit, Cycle, Submit);
        Assert.Equal(["021", "021"], entered);
        Assert.True(_tester.Capture().Shows("***"));
        Assert.Equal("PIN", editor.Summary);
    }

    [Fact]
    public void A_fast_turn_crosses_a_wide_range_in_few_detents_and_stops_at_the_end()
    {
        IPAddressEditor editor = _tester.Root.Add(new IPAddressEditor("IP"));
        _tester.Press(Submit);
        _tester.Turn(60, Seconds(0.01));
        _tester.Press(Submit, Submit, Submit, Submit);
        Assert.Equal("255.0.0.0", $"{editor.Value}");
    }

    [Fact]
    public void An_editor_of_your_own_gets_the_same_editing_over_any_range()
    {
        SizeEditor editor = _tester.Root.Add(new SizeEditor(fields: 2, " x "));
        _tester.Press(Submit, Next, Submit, Previous, Submit);
        Assert.Equal(new Size(1, -1), editor.Value);
        Assert.True(_tester.Capture().Shows("1 x -1"));
    }

    [Theory]
    [InlineData(13, 1, "FieldCount of 13")]
    [InlineData(2, 100, "more than 96 characters")]
    public void An_editor_with_too_much_in_it_is_told_so(int fields, int suffixLength, string message)
    {
        _tester.Root.Add(new SizeEditor(fields, new string('x', suffixLength)));
        Assert.Contains(message, Assert.ThrowsAny<Exception>(_tester.Capture).Message, StringComparison.Ordinal);
    }

    private sealed class SizeEditor(int fields, string between) : FieldEditor<Size>("", default)
    {
        protected override int FieldCount => fields;

        protected override EditorField Describe(int index, ReadOnlySpan<int> numbers) =>
            new(int.MinValue, int.MaxValue, Suffix: index == 0 ? between : "");

        protected override void Split(Span<int> numbers) => (numbers[0], numbers[1]) = (Value.Width, Value.Height);

        protected override Size Join(ReadOnlySpan<int> numbers) => new(numbers[0], numbers[1]);
    }
}
