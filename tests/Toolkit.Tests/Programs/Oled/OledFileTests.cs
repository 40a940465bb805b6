using System.Text;
using Oled;
using SkiaSharp;
using Toolkit.Tests.Core;

namespace Toolkit.Tests.Programs;

/// <summary>The oled command with the files and pipes that people have.</summary>
public sealed class OledFileTests : IDisposable
{
    private const string OnFile = "--module OED042-7240w006-h16 --bus file:out.png --care off --exit keep";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Show_lights_a_dark_icon_from_a_pipe_and_inverts_a_drawing()
    {
        Surface leftHalf = Draw(72, 40, canvas => canvas.FillRect(new Rect(0, 2, 36, 36)));
        Assert.Equal((0, ""), await Run("show -", ImageFiles.Encode(2, 1, (x, _) => x == 0 ? SKColors.Black : SKColors.Transparent)));
        AssertSame(leftHalf, Output());
        Assert.Equal((0, ""), await Run("show - --invert", ImageFiles.Encode(2, 1, (x, _) => x == 0 ? SKColors.Black : SKColors.White)));
        AssertSame(leftHalf, Output());
    }

    [Theory]
    [InlineData(0x00FFFFFF, "every pixel is transparent")]
    [InlineData(0xFF000000, "every pixel is black")]
    [InlineData(0xFF202020, "too dark")]
    public async Task A_blank_image_gets_a_warning_with_its_cause(uint color, string cause)
    {
        (int status, string error) = await Run("show -", ImageFiles.Encode(2, 1, (_, _) => color));
        Assert.Equal(0, status);
        Assert.Contains(cause, error);
    }

    [Fact]
    public async Task Show_draws_an_SVG_to_fit_and_says_what_it_left_out()
    {
        (int status, string error) = await Run("show -", """<svg viewBox="0 0 9 5"><path d="M1 1h7v3H1z"/><text>Hi</text></svg>"""u8.ToArray());
        Assert.Equal(0, status);
        Assert.Contains("standard input: Its text is left out", error);
        AssertSame(Draw(72, 40, canvas => canvas.FillRect(new Rect(8, 8, 56, 24))), Output());
    }

    [Fact]
    public async Task A_C_array_is_refused_with_the_options_that_read_it()
    {
        _scratch.Write("art.h", "const uint8_t art[] = { 0x80 };");
        Assert.Contains("Set --array-size", (await Run("show art.h")).Error);
        Assert.Contains("Set --bit-order", (await Run("show art.h --array-size 2x1")).Error);
        Assert.Equal((0, ""), await Run("show art.h --array-size 2x1 --bit-order rows"));
        Assert.Equal(36 * 36, Output().Lit());
    }

    [Fact]
    public async Task Text_takes_what_its_font_lacks_from_a_built_in_one()
    {
        _scratch.Write("font.bdf", Fonts.FontFileTests.Bdf);
        Assert.Equal((0, ""), await Run("text A21 --font font.bdf"));
        Assert.Equal(13 + Draw(20, 10, canvas => canvas.DrawText("21", 0, 0, Font.Tiny)).Lit(), Output().Lit());
    }

    [Fact]
    public async Task Text_shows_the_end_of_a_long_input_wrapped()
    {
        string log = string.Concat(Enumerable.Range(0, 20_000).Select(i => $"line {i}\n")) + "\e[31mdisk is nearly full\e[0m\r\nété";
        Assert.Equal((0, ""), await Run("text -", Encoding.UTF8.GetBytes(log)));
        AssertSame(Log("line 19999\ndisk is\nnearly full\nété"), Output());
    }

    [Fact]
    public async Task Text_shows_a_line_while_its_input_is_still_open()
    {
        using var child = new ChildProgram("oled", $"text - {OnFile}".Split(' '), _scratch.Folder);
        await child.WriteAsync("first\n");
        WaitUntil(() => Record.Exception(() => AssertSame(Log("first"), Output())) is null);
        child.Signal("TERM");
        Assert.Equal(0, (await child.EndAsync()).Status);
    }

    [Theory]
    [InlineData("a\n\nb\n", "a||b")]
    [InlineData("1\n2\n3\n4\n5", "3|4|5")]
    [InlineData("10%\r20%\r\ndone\r\n\r\n", "20%|done|")]
    [InlineData("\e]0;title\a\e[1;32mok\e(B\e[m\tgo\0\a\n", "ok go")]
    [InlineData("\e]never closed\nnext", "|next")]
    public void The_log_keeps_what_a_terminal_would_show(string input, string lines)
    {
        var tail = new LineTail(3);
        foreach (char letter in input)
            tail.Add([letter]);
        Assert.Equal(lines, string.Join('|', tail.Snapshot()));
    }

    [Fact]
    public void The_log_takes_any_input_in_fixed_memory()
    {
        var tail = new LineTail(3);
        string input = string.Concat(Enumerable.Repeat("short\n", 1000)) + new string('x', 100_000);
        Assert.InRange(Allocated(() => tail.Add(input)), 0, 8 * LineTail.LongestLine);
        Assert.Equal(LineTail.LongestLine, tail.Snapshot()[^1].Length);
    }

    private static Surface Log(string lines) => Draw(72, 40, canvas => canvas.DrawText(lines, new Rect(2, 0, 68, 40), Font.Normal));

    private async Task<(int Status, string Error)> Run(string arguments, byte[]? input = null)
    {
        (int status, _, string error) = await ChildProgram.RunAsync("oled", $"{arguments} {OnFile}".Split(' '), input, _scratch.Folder);
        return (status, error);
    }

    private Surface Output() => ImageFiles.Drawn(Sprite.Load(_scratch["out.png"]));
}
