using System.Buffers.Binary;

namespace Toolkit.Tests.Fonts;

public class SfntTests
{
    [Fact]
    public void A_descender_of_the_wrong_sign_gives_a_descent_of_0()
    {
        byte[] file = File.ReadAllBytes(DebianFiles.Shared("fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"));
        Font good = Font.Load(new MemoryStream(file), "good.ttf", 40);
        int hhea = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(file.AsSpan().IndexOf("hhea"u8) + 8));
        BinaryPrimitives.WriteInt16BigEndian(file.AsSpan(hhea + 6), 64);

        Font font = Font.Load(new MemoryStream(file), "odd.ttf", 40);
        Assert.Equal((good.Ascent, 0), (font.Ascent, font.Descent));
        AssertSame(Draw(60, 40, canvas => canvas.DrawText("42", 0, 0, good)), Draw(60, 40, canvas => canvas.DrawText("42", 0, 0, font)));
    }

    [Fact]
    public void A_decimal_point_too_thin_for_a_pixel_still_shows()
    {
        string path = DebianFiles.Shared("fonts/truetype/noto/NotoSansThaana-Regular.ttf", "fonts-noto-core");
        foreach (Font font in Enumerable.Range(4, 8).Select(size => Font.Load(path, size)))
        {
            Assert.All(".,:", mark => Assert.True(font.GetGlyph(mark, smooth: false).Mask is { Width: > 0, IsBinary: true }, $"{mark}"));
            Assert.Equal(0, font.GetGlyph(' ', smooth: false).Mask.Width);
        }
    }

    [Theory]
    [InlineData(4, 12)]
    [InlineData(13, 12)]
    [InlineData(27, 28)]
    [InlineData(100, 32)]
    public void A_font_of_bitmaps_is_drawn_at_its_nearest_size(int wanted, int nearest)
    {
        string path = DebianFiles.Shared("fonts/opentype/terminus/terminus-normal.otb", "fonts-terminus-otb");
        Font font = Font.Load(path, wanted);
        Surface drawn = Draw(80, 32, canvas => canvas.DrawText("Oled 4", 0, 0, font), 16);
        Assert.Equal(nearest, font.LineHeight);
        Assert.True(drawn.Lit() > 40 && !drawn.ToAscii().Contains('+'));
        AssertSame(Draw(80, 32, canvas => canvas.DrawText("Oled 4", 0, 0, Font.Load(path, nearest))), drawn);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    public void Colour_emoji_keep_their_faces(int levels)
    {
        Font font = Font.Load(DebianFiles.Shared("fonts/truetype/noto/NotoColorEmoji.ttf", "fonts-noto-color-emoji"), 24);
        Surface[] faces = [.. ((string[])["😀", "😢", "😡"]).Select(face => Draw(32, 32, canvas => canvas.DrawText(face, 0, 0, font), levels))];
        for (int i = 0; i < faces.Length; i++)
        {
            Assert.InRange(faces[i].Lit(), 200, 750);
            byte[] next = faces[(i + 1) % faces.Length].Pixels.ToArray();
            Assert.InRange(faces[i].Pixels.ToArray().Where((pixel, at) => Math.Abs(pixel - next[at]) > 40).Count(), 40, 750);
        }
    }

    [Theory]
    [InlineData("wOFF\0\u0001\0\0", "WOFF web font")]
    [InlineData("wOF2\0\u0001\0\0", "woff2_decompress")]
    [InlineData("<!DOCTYPE html><pre>STARTFONT 2.1</pre>", "web page")]
    public void A_font_of_another_kind_is_named(string start, string advice) =>
        Assert.Contains(advice, Assert.Throws<AssetException>(() => FontFileTests.Load(start)).Message);
}
