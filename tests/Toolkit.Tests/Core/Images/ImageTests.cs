using System.Text;
using SkiaSharp;
using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Core;

public class ImageTests
{
    private const string Xbm = "/* icon */\n#define a_width 4\n#define a_height 1\nstatic unsigned char a_bits[] = { 0x03 };\n";

    /// <summary>Files of 4x1 pixels that are lit on the left and unlit on the right.</summary>
    private static readonly Dictionary<string, byte[]> HalfLit = new()
    {
        ["PNG, 1 bit"] = ImageFiles.Png(4, 1, 1, 0, [0xC0]),
        ["PNG, 16 bits"] = ImageFiles.Png(4, 1, 16, 0, [255, 255, 255, 255, 0, 0, 0, 0]),
        ["PNG, palette with transparent white"] = ImageFiles.Png(4, 1, 2, 3, [0x50], ("PLTE", [255, 255, 255, 255, 255, 255]), ("tRNS", [0, 255])),
        ["PNG, gray and alpha"] = ImageFiles.Png(4, 1, 8, 4, [255, 255, 255, 255, 255, 0, 0, 255]),
        ["WebP"] = ImageFiles.Encode(4, 1, (x, _) => x < 2 ? SKColors.White : SKColors.Black, SKEncodedImageFormat.Webp),
        ["BMP"] =
        [
            .. "BM"u8,
            38,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            26,
            0,
            0,
            0,
            12,
            0,
            0,
            0,
            4,
            0,
            1,
            0,
            1,
            0,
            24,
            0,
            255,
            255,
            255,
            255,
            255,
            255,
            0,
            0,
            0,
            0,
            0,
            0,
        ],
        ["GIF"] = ImageFiles.Gif(4, 1, (0, 2, 0, 0)),
        ["plain PBM"] = "P1\n# comment\n4 1\n0011"u8.ToArray(),
        ["raw PBM"] = [.. "P4 4 1\n"u8, 0x30],
        ["plain PGM from Notepad"] = [0xEF, 0xBB, 0xBF, .. "P2\r\n4 1\r\n15\r\n15 15 0 0\r\n"u8],
        ["raw PGM, 16 bits"] = [.. "P5 4 1 1000\n"u8, 3, 232, 3, 232, 0, 0, 0, 0],
        ["raw PPM"] = [.. "P6 4 1 255\n"u8, 255, 255, 255, 255, 255, 255, 0, 0, 0, 0, 0, 0],
        ["XBM"] = Encoding.ASCII.GetBytes(Xbm),
        ["XBM in UTF-16"] = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Xbm)],
    };

    public static TheoryData<string> Formats => [.. HalfLit.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_content_decides_the_format(string format) => Assert.Equal("##..", Art(Load(HalfLit[format])));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_file_throws_only_the_documented_exception(string format) =>
        Mutations.Survive(HalfLit[format], bytes => Load(bytes, new Size(8, 8)), 150);

    [Fact]
    public void A_CMYK_JPEG_is_light_where_it_has_no_ink()
    {
        Sprite sprite = Sprite.Load(Fixture("white-then-black-cmyk.jpg"));
        Assert.InRange(sprite[2, 4], 230, 255);
        Assert.InRange(sprite[13, 4], 0, 12);
    }

    [Theory]
    [InlineData(1, "#..\n...")]
    [InlineData(2, "..#\n...")]
    [InlineData(3, "...\n..#")]
    [InlineData(4, "...\n#..")]
    [InlineData(5, "#.\n..\n..")]
    [InlineData(6, ".#\n..\n..")]
    [InlineData(7, "..\n..\n.#")]
    [InlineData(8, "..\n..\n#.")]
    public void A_JPEG_is_turned_as_its_EXIF_says(byte orientation, string art)
    {
        byte[] jpeg = ImageFiles.Encode(48, 32, (x, y) => x < 16 && y < 16 ? SKColors.White : SKColors.Black, SKEncodedImageFormat.Jpeg);
        Assert.Equal(art, Art(Load(ImageFiles.WithOrientation(jpeg, orientation), new Size(3, 3))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Exif\0\0")]
    public void A_WebP_is_turned_as_its_EXIF_says(string prefix)
    {
        const byte HasExif = 8;
        byte[] plain = ImageFiles.Encode(3, 2, (x, y) => x + y == 0 ? SKColors.White : SKColors.Black, SKEncodedImageFormat.Webp);
        byte[] exif = [.. prefix.Select(letter => (byte)letter), .. ImageFiles.Exif(6)];
        byte[] body =
        [
            .. "WEBPVP8X"u8, 10, 0, 0, 0, HasExif, 0, 0, 0, 2, 0, 0, 1, 0, 0,
            .. plain[plain.AsSpan().IndexOf("VP8L"u8)..],
            .. "EXIF"u8, .. BitConverter.GetBytes(exif.Length), .. exif,
        ];
        Assert.Equal(".#\n..\n..", Art(Load([.. "RIFF"u8, .. BitConverter.GetBytes(body.Length), .. body])));
    }

    [Fact]
    public void Photos_are_converted_and_averaged_in_linear_light()
    {
        Assert.Equal(55, Load(ImageFiles.Encode(1, 1, (_, _) => new SKColor(128, 128, 128)))[0, 0]);
        Assert.Equal(128, Load(ImageFiles.Encode(40, 40, (x, y) => (x + y) % 2 == 0 ? SKColors.White : SKColors.Black), new Size(4, 4))[1, 1]);
    }

    [Fact]
    public void Scaling_down_is_by_area_and_scaling_up_by_whole_pixels()
    {
        Sprite shrunk = Sprite.FromAscii("-#-\n-#-\n-#-").Fit(new Size(2, 2));
        Assert.Equal([85, 85], new[] { shrunk[0, 0], shrunk[1, 1] });
        Assert.Equal("##..\n##..", Art(Sprite.FromAscii("#.").Fit(new Size(5, 9))));
    }

    [Theory]
    [InlineData(ErrorDiffusion.FloydSteinberg, 2, 2)]
    [InlineData(ErrorDiffusion.FloydSteinberg, 16, 1)]
    [InlineData(ErrorDiffusion.Atkinson, 2, 12)]
    public void Error_diffusion_keeps_the_light_and_uses_only_the_panels_levels(ErrorDiffusion method, int levels, double tolerance)
    {
        Sprite sprite = Sprite.FromSurface(Draw(64, 64, canvas => canvas.Clear(110))).Diffuse(levels, method);
        byte[] pixels = Draw(64, 64, canvas => canvas.DrawSprite(sprite, 0, 0)).Pixels.ToArray();
        Assert.Equal(110, pixels.Average(pixel => (double)pixel), tolerance);
        Assert.All(pixels.Distinct(), pixel => Assert.Equal(0, pixel % (255 / (levels - 1))));
    }

    [Fact]
    public void A_GIF_follows_its_disposals_and_delays()
    {
        const int Keep = 1,
            ToBackground = 2,
            ToPrevious = 3;
        byte[] gif = ImageFiles.Gif(5, 1, (0, 1, Keep, 5), (1, 1, ToPrevious, 0), (2, 1, ToBackground, 20), (3, 1, ToPrevious, 3), (4, 1, Keep, 3));
        SpriteAnimation animation = SpriteAnimation.Load(new MemoryStream(gif), "a.gif");
        Assert.Equal(["#....", "##...", "#.#..", "#..#.", "#...#"], animation.Frames.Select(frame => Art(frame.Sprite)));
        Assert.Equal([50, 100, 200, 30, 30], animation.Frames.Select(frame => frame.Duration.TotalMilliseconds));
    }

    [Fact]
    public void An_animated_WebP_gives_its_frames()
    {
        SpriteAnimation animation = SpriteAnimation.Load(Fixture("white-then-black.webp"));
        Assert.Equal([255, 0], animation.Frames.Select(frame => (int)frame.Sprite[1, 1]));
        Assert.Equal(Seconds(0.4), animation.Duration);
    }

    [Fact]
    public void Bad_files_are_refused_by_name_and_cause()
    {
        byte[] png = ImageFiles.Encode(64, 64, (x, y) => new SKColor((uint)(x * y * 2654435761) | 0xFF000000));
        Assert.Contains("picture.dat: the image is cut short", Refusal(png[..(png.Length / 2)]));
        Assert.Contains("not an image", Refusal("hello, world"u8.ToArray()));
        Assert.Contains("empty", Refusal([]));
        Assert.Contains("no such file", Assert.Throws<AssetException>(() => Sprite.Load("missing.png")).Message);
        Assert.Contains("folder", Assert.Throws<AssetException>(() => Sprite.Load(AppContext.BaseDirectory)).Message);
    }

    private static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", name);

    private static Sprite Load(byte[] file, Size? fit = null) => Sprite.Load(new MemoryStream(file), "picture.dat", fit);
}
