using System.Text;
using SkiaSharp;
using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Core;

public class ImageLimitTests
{
    private const int Width = 2400;
    private const int Height = 1800;

    [Theory]
    [InlineData("PNG")]
    [InlineData("BMP")]
    [InlineData("JPEG")]
    [InlineData("PGM")]
    public void A_large_picture_is_decoded_by_rows_in_a_megabyte(string format)
    {
        using var scratch = new Scratch();
        byte[] file = TopLeftLit(format);
        File.WriteAllBytes(scratch["large"], file);
        var options = new ImageOptions { Fit = new Size(2, 2), MemoryLimit = 1 << 20 };
        long before = GC.GetAllocatedBytesForCurrentThread();
        Sprite sprite = Sprite.Load(scratch["large"], options);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Equal([15, 0, 0, 0], Drawn(sprite).Pixels.ToArray().Select(light => light / 16));

        Assert.Contains("Load it with a size to fit", Refusal(file, options with { Fit = null }));
        Assert.Contains("cut short", Refusal(file[..(file.Length / 2)], options));
    }

    [Fact]
    public void A_progressive_JPEG_is_refused_from_its_header_unless_the_limit_is_raised()
    {
        byte[] jpeg = Encode(8, 8, (_, _) => SKColors.White, SKEncodedImageFormat.Jpeg);
        int frame = jpeg.AsSpan().IndexOf((byte[])[0xFF, 0xC0]);
        ((byte[])[0xC2, 0, 17, 8, .. Big(9000 << 16 | 12_000)]).CopyTo(jpeg, frame + 1);
        string refusal = Refusal(jpeg, new ImageOptions { Fit = new Size(128, 64) });
        Assert.Matches(@"a progressive JPEG of 12000x9000 needs 3\d\d MB to decode, past the limit of 200 MB.*ImageOptions.MemoryLimit", refusal);

        byte[] small = Encode(600, 600, (_, _) => SKColors.White);
        Assert.Contains("needs 3 MB", Refusal(small, new ImageOptions { MemoryLimit = 1 << 20 }));
        Assert.Equal(600, Load(small, new ImageOptions { MemoryLimit = 3 << 20 }).Width);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused_before_its_pixels_are_allocated()
    {
        byte[] film = Gif(3000, 3000, [.. Enumerable.Repeat((0, 1, 1, 5), 100)]);
        byte[] endless = Gif(1, 1, [.. Enumerable.Repeat((0, 1, 1, 5), ImageJob.MaxFrames + 1)]);
        Assert.InRange(
            Allocated(() =>
            {
                Assert.Contains("250 megapixels", Refusal(Png(20_000, 20_000, 8, 0, [0])));
                Assert.Contains("250 megapixels", Refusal("P5 60000 60000 255\n0"u8.ToArray()));
                Assert.Contains("100 frames of 3000x3000 needs", Assert.Throws<AssetException>(() => LoadAnimation(film)).Message);
                Assert.Contains("100001 frames", Assert.Throws<AssetException>(() => LoadAnimation(endless)).Message);
            }),
            0,
            200_000
        );
    }

    [Fact]
    public void Damaged_headers_throw_only_the_documented_exception()
    {
        var small = new ImageOptions { MemoryLimit = 1 << 20 };
        byte[] wbmp = [0, 0, 9, 2, 0xFF, 0x80, 0, 0];
        byte[][] files =
        [
            WithRepeats(Gif(3, 1, (0, 1, 3, 5), (1, 2, 2, 5)), 2),
            WithOrientation(Encode(8, 8, (_, _) => SKColors.White, SKEncodedImageFormat.Jpeg), 6),
            File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "white-then-black.webp")),
            wbmp,
        ];
        foreach (byte[] file in files)
            Mutations.Survive(file, bytes => LoadAnimation(bytes, small), 600);
    }

    [Fact]
    public void A_long_animation_is_not_kept_enlarged()
    {
        byte[] gif = Gif(2, 1, [.. Enumerable.Range(0, 2000).Select(i => (i % 2, 1, 2, 5))]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        SpriteAnimation animation = LoadAnimation(gif, new ImageOptions { Fit = new Size(256, 128) });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
        AssertSame(Draw(256, 128, canvas => canvas.FillRect(new Rect(128, 0, 128, 128))), Drawn(animation.Frames[1999].Sprite));
    }

    [Fact]
    public void A_stream_is_read_from_where_it_stands_and_its_failure_reaches_the_caller()
    {
        byte[] png = Encode(64, 64, (x, y) => new SKColor((uint)(x * y * 2654435761) | 0xFF000000));
        Assert.Equal(64, Sprite.Load(new MemoryStream([1, 2, 3, .. png]) { Position = 3 }, "a.png").Width);
        Assert.Equal("worn out", Assert.Throws<IOException>(() => Sprite.Load(new FailingStream(Gif(4, 1, (0, 2, 0, 0))), "a.gif")).Message);
    }

    [Theory]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0mif1heic", "HEIC photo. Convert it: heif-convert")]
    [InlineData("\0\0\0\u0018ftypavif\0\0\0\0mif1miaf", "AVIF image")]
    [InlineData("\0\0\0\u0018ftypisom\0\0\u0002\0isomiso2", "| oled play -")]
    [InlineData("II*\0\b\0\0\0", "TIFF image")]
    [InlineData("<?xml version='1.0'?><svg><style>a{}</style></svg>", "Toolkit.Markup")]
    [InlineData("\0\0\u0002\u0002 a raw frame that begins as a WBMP does", "not an image")]
    public void A_file_of_another_kind_is_named(string start, string advice) => Assert.Contains(advice, Refusal(Encoding.Latin1.GetBytes(start)));

    /// <summary>A gray picture of over 4 megapixels, white in its top left quarter.</summary>
    private static byte[] TopLeftLit(string format)
    {
        byte[] pixels = new byte[Width * Height];
        for (int y = 0; y < Height / 2; y++)
            pixels.AsSpan((format == "BMP" ? Height - 1 - y : y) * Width, Width / 2).Fill(255);
        if (format == "PGM")
            return [.. Encoding.ASCII.GetBytes($"P5 {Width} {Height} 255\n"), .. pixels];
        if (format == "BMP")
        {
            const int PixelsOffset = 54 + 4 * 256;
            int[] header = [PixelsOffset + pixels.Length, 0, PixelsOffset, 40, Width, Height, 8 << 16 | 1, 0, 0, 0, 0, 0, 0];
            return [.. "BM"u8, .. header.Concat(Enumerable.Range(0, 256).Select(gray => gray * 0x010101)).SelectMany(BitConverter.GetBytes), .. pixels];
        }
        using SKImage image = SKImage.FromPixelCopy(new SKImageInfo(Width, Height, SKColorType.Gray8, SKAlphaType.Opaque), pixels);
        using SKData data = image.Encode(format == "PNG" ? SKEncodedImageFormat.Png : SKEncodedImageFormat.Jpeg, 90);
        return data.ToArray();
    }

    /// <summary>Gives its start for the format to be told, and fails when the decoder reads it.</summary>
    private sealed class FailingStream(byte[] bytes) : MemoryStream(bytes)
    {
        private bool _told;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = _told ? throw new IOException("worn out") : base.Read(buffer, offset, count);
            _told = read == 0;
            return read;
        }
    }
}
