using SkiaSharp;
using Toolkit.Tests.Core;

namespace Toolkit.Tests.Programs;

public sealed class OledCommandTests : IDisposable
{
    private const string OnFile = "--module OED042-7240w006-h16 --bus file:out.png --care off";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Modules_lists_every_module()
    {
        string output = await Succeeds("modules");
        Assert.All(OledModule.All, module => Assert.Contains($"\n{module.Name} ", output));
    }

    [Fact]
    public async Task Play_shows_raw_frames_and_ends_with_its_input()
    {
        Surface last = Noise(new Size(72, 40), 2, new Random(1));
        await Succeeds($"play - {OnFile} --fps 0 --dither none", [.. new byte[72 * 40], .. last.Pixels]);
        AssertSame(last, Output());
    }

    [Theory, Trait(FieldReport, "72")]
    [InlineData("", 0.50)]
    [InlineData(" --gamma srgb", 0.216)]
    public async Task Raw_gray_is_linear_unless_it_is_said_to_be_video(string gamma, double share)
    {
        await Succeeds($"play - {OnFile} --fps 0{gamma}", [.. Enumerable.Repeat((byte)128, 72 * 40)]);
        Assert.Equal(share, Output().Lit() / (72.0 * 40), tolerance: 0.015);
    }

    [Fact]
    public async Task With_keep_edges_raw_frames_are_smaller_by_the_shift()
    {
        await Succeeds($"play - {OnFile.Replace("--care off", "--care default")} --fps 0 --keep-edges", [.. Enumerable.Repeat((byte)255, 71 * 39)]);
        AssertSame(Draw(72, 40, canvas => canvas.FillRect(new Rect(0, 0, 71, 39))), Output());
    }

    [Fact]
    public async Task Show_and_play_centre_an_image_and_scale_pixel_art_by_whole_pixels()
    {
        File.WriteAllBytes(_scratch["a.dat"], ImageFiles.Gif(5, 1, (0, 1, 2, 2), (4, 1, 1, 2)));
        await Succeeds($"show a.dat {OnFile} --hold 0");
        AssertSame(Draw(72, 40, canvas => canvas.FillRect(new Rect(1, 13, 14, 14))), Output());
        await Succeeds($"play a.dat {OnFile}");
        AssertSame(Draw(72, 40, canvas => canvas.FillRect(new Rect(57, 13, 14, 14))), Output());
    }

    [Fact]
    public async Task Text_draws_a_bitmap_font_at_its_own_size()
    {
        _scratch.Write("font.bdf", Fonts.FontFileTests.Bdf);
        await Succeeds($"text A --font font.bdf --size 30 {OnFile} --exit keep");
        Assert.Equal(13, Output().Lit());
    }

    [Fact]
    public async Task A_still_picture_stays_until_a_signal_and_a_pipe_gets_plain_text()
    {
        using var child = new ChildProgram("oled", ["test", "--module", "ssd1306-128x32", "--bus", "terminal"]);
        Assert.Equal($"█{new string('▀', 126)}█", await child.ReadLineAsync());
        child.Signal("TERM");
        (int status, string output, _) = await child.EndAsync();
        Assert.Equal((0, false), (status, output.Contains('\e')));
    }

    [Fact]
    public async Task Wear_prints_a_summary_and_writes_a_heat_map()
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.wear"), _scratch["a.wear"]);
        Assert.Contains("Most worn pixel: 7.0 h", await Succeeds("wear a.wear"));
        Sprite map = Sprite.Load(_scratch["a.wear.png"]);
        Assert.True(map.Size == new Size(16, 8) && map[0, 0] == 0 && map[15, 7] > 200);
    }

    [Theory]
    [InlineData("test --module nope\e[2J --bus terminal", "Unknown module 'nope?[2J'")]
    [InlineData("test --bus terminal", "Add --module")]
    [InlineData("test --module ssd1306-128x64 --bus i2c:9999", "/dev/i2c-9999")]
    [InlineData("test --module ssd1306-128x64 --bus file:no/folder.png", "folder does not exist")]
    [InlineData($"test {OnFile} --rotate 45", "--rotate: '45' is not valid")]
    [InlineData($"text --fnot {OnFile}", "no option --fnot")]
    [InlineData($"show missing.png {OnFile}", "missing.png: no such file")]
    [InlineData($"play - {OnFile}", "Frame 2 is cut short: it has 120 of 2880 bytes")]
    [InlineData("wear .", "folder")]
    [InlineData("frobnicate", "'frobnicate' is not understood")]
    public async Task An_error_is_one_line_with_its_cause(string arguments, string cause)
    {
        (int status, _, string error) = await ChildProgram.RunAsync(
            "oled",
            arguments.Split(' '),
            arguments.StartsWith("play", StringComparison.Ordinal) ? new byte[3000] : null,
            _scratch.Folder
        );
        Assert.NotEqual(0, status);
        Assert.Contains(cause, Assert.Single(error.TrimEnd().Split('\n')));
    }

    private async Task<string> Succeeds(string arguments, byte[]? input = null)
    {
        (int status, string output, string error) = await ChildProgram.RunAsync("oled", arguments.Split(' '), input, _scratch.Folder);
        Assert.Equal((0, ""), (status, error));
        return output;
    }

    private Surface Output()
    {
        using SKBitmap bitmap = SKBitmap.Decode(_scratch["out.png"]);
        Assert.Equal(SKColorType.Gray8, bitmap.ColorType);
        var surface = new Surface(bitmap.Width, bitmap.Height);
        bitmap.GetPixelSpan().CopyTo(surface.Pixels);
        return surface;
    }
}
