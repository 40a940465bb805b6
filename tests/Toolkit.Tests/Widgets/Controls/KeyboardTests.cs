using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class KeyboardTests : IDisposable
{
    private const string Password = "Tr0ub4dor&3x";

    private readonly ScreenTester _tester = new(OneBit);
    private readonly List<InputKey> _sent = [];

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData(false, 298, 14)]
    [InlineData(true, 67, 27)]
    public void A_password_takes_this_many_detents_and_presses(bool usesKeyboard, int detents, int presses)
    {
        TextEntry entry = _tester.Root.Add(new TextEntry("Password") { IsPassword = true, UsesKeyboard = usesKeyboard });
        string? committed = null;
        entry.Committed += text => committed = text;
        Send(Submit);
        if (usesKeyboard)
            TypeOnKeyboard(Password, loneButton: false);
        else
            TypeOnWheel(Password);
        Assert.Equal(Password, committed);
        Assert.Equal((detents, presses), (_sent.Count(key => key != Submit), _sent.Count(key => key == Submit)));
        Assert.True(entry.IsFocused);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Every_character_can_be_typed_by_knob_and_by_lone_button(bool loneButton)
    {
        Task<string?> answer = new OnScreenKeyboard("Text") { IsPassword = true, MaxLength = 100 }.ShowAsync(_tester.Screen);
        TypeOnKeyboard(KeyGroups.Ascii, loneButton);
        Assert.Equal(KeyGroups.Ascii, await answer);
    }

    [Fact]
    public async Task Arrows_type_in_one_press_and_Cancel_gives_null()
    {
        var keyboard = new OnScreenKeyboard("Text") { MaxLength = 3 };
        Task<string?> answer = keyboard.ShowAsync(_tester.Screen);
        _tester.Press(Right, Right, Submit, Down, Submit, Submit, Submit);
        Assert.Equal("bkk", keyboard.Text);
        _tester.Press(Cancel);
        Assert.Null(await answer);
    }

    [Fact]
    public void A_password_shows_its_last_key_for_a_moment_and_all_of_it_on_request()
    {
        _ = new OnScreenKeyboard("Password", "pw") { IsPassword = true }.ShowAsync(_tester.Screen);
        _tester.Press(Submit, Submit);
        Assert.True(_tester.Capture().Shows("**e"));
        _tester.Advance(Seconds(2));
        Assert.True(_tester.Capture().Shows("***"));
        _tester.Press(Previous, Submit, Previous, Submit);
        Assert.True(_tester.Capture().Shows("pwe"));
    }

    [Fact]
    public void Delete_takes_a_whole_character_and_turning_past_the_end_leaves_a_row()
    {
        var keyboard = new OnScreenKeyboard("Name", "ae\u0301😀") { Alphabet = "1" };
        _ = keyboard.ShowAsync(_tester.Screen);
        _tester.Press(Submit, Next, Next, Submit, Submit, Submit);
        Assert.Equal("a", keyboard.Text);
    }

    private void Send(InputKey key, int times = 1)
    {
        InputKey[] keys = [.. Enumerable.Repeat(key, times)];
        _sent.AddRange(keys);
        _tester.Press(keys);
    }

    /// <summary>Takes the shorter way round a ring.</summary>
    private void Turn(int from, int to, int count, bool loneButton = false)
    {
        int forward = (to - from + count) % count;
        if (loneButton || forward <= count / 2)
            Send(loneButton ? Cycle : Next, forward);
        else
            Send(Previous, count - forward);
    }

    private void TypeOnWheel(string text)
    {
        // The wheel starts with its tick and its delete arrow.
        int at = 0;
        foreach (int place in text.Select(character => 2 + KeyGroups.Ascii.IndexOf(character)).Append(0))
        {
            Turn(at, place, KeyGroups.Ascii.Length + 2);
            Send(Submit);
            at = place;
        }
    }

    private void TypeOnKeyboard(string text, bool loneButton)
    {
        KeyboardKey[][] rows = KeyGroups.From(KeyGroups.Ascii, canReveal: true);
        if (loneButton)
            Send(Cycle, rows.Length);
        int at = 0;
        foreach (KeyboardKey key in text.Select(character => new KeyboardKey(KeyAction.Type, character)).Append(new(KeyAction.Confirm)))
        {
            int row = Array.FindIndex(rows, keys => keys.Contains(key));
            Turn(at, row, rows.Length, loneButton);
            Send(Submit);
            int offset = Array.IndexOf(rows[row], key) - (loneButton ? 0 : rows[row].Length / 2);
            Send(offset < 0 ? Previous : (loneButton ? Cycle : Next), Math.Abs(offset));
            Send(Submit);
            at = row;
        }
    }
}
