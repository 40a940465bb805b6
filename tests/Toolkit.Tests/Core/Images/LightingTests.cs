using SkiaSharp;
using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Core;

public class LightingTests
{
    [Theory]
    [InlineData("-.-", Lighting.Light, "...")]
    [InlineData("-.-", Lighting.Auto, "#.#")]
    [InlineData("-.#", Lighting.Auto, "..#")]
    [InlineData("+.+", Lighting.Auto, "+.+")]
    [InlineData("---", Lighting.Auto, "...")]
    [InlineData("-.+", Lighting.Alpha, "#.#")]
    [InlineData("-#-", Lighting.Inverted, "#.#")]
    [InlineData("-.#", Lighting.Inverted, "#..")]
    [InlineData("#.#", Lighting.Inverted, ".#.")]
    public void Lighting_picks_what_is_lit(string picture, Lighting lighting, string lit) =>
        Assert.Equal(lit, Art(Sprite.FromAscii(picture).WithLighting(lighting)));

    [Theory]
    [InlineData(0x000000)]
    [InlineData(0x1F1F1F)]
    [InlineData(0x5F6368)]
    public void A_dark_icon_is_drawn_from_its_alpha(uint color)
    {
        byte[] alphas = [255, 0, 128, 255];
        Sprite icon = Load(Encode(4, 1, (x, _) => new SKColor(color).WithAlpha(alphas[x])));
        Assert.Equal(alphas, Draw(4, 1, canvas => canvas.DrawStencil(icon, 0, 0), 16).Pixels.ToArray());
        Assert.InRange(icon[0, 0], 0, 40);
    }

    [Fact]
    public void A_black_icon_with_an_accent_in_colour_is_lit_whole()
    {
        SKColor[] colors = [SKColors.Black, SKColors.Black, SKColors.Black, SKColors.Transparent, new(0xFFF57900)];
        Assert.Equal("###.#", Art(Load(Encode(5, 1, (x, _) => colors[x])).WithLighting(Lighting.Auto)));
    }

    [Fact]
    public void An_animation_is_judged_as_a_whole()
    {
        // The second frame alone is a black shape on a transparent ground.
        byte[] gif = Gif(2, 1, (0, 1, 2, 5), (1, 1, 1, 5));
        gif[^4] = 0;
        SpriteAnimation animation = LoadAnimation(gif, new ImageOptions { Lighting = Lighting.Auto });
        Assert.Equal(["#.", ".."], animation.Frames.Select(frame => Art(frame.Sprite)));
        Assert.Equal(".#", Art(animation.Frames[1].Sprite.WithLighting(Lighting.Auto)));
    }

    [Fact]
    public void Colour_pixels_are_converted_as_a_file_is()
    {
        Sprite sprite = Sprite.FromRgba(new Size(2, 1), [128, 128, 128, 255, 255, 255, 255, 64]);
        Assert.Equal((55, 64, 64), (sprite[0, 0], sprite[1, 0], sprite.GetAlpha(1, 0)));
        Assert.Contains("take 8 bytes", Assert.Throws<ArgumentException>(() => Sprite.FromRgba(new Size(2, 1), new byte[7])).Message);
    }

    [Fact]
    public void Pixels_are_copied_with_no_more_light_than_their_alpha()
    {
        Sprite sprite = Sprite.FromPixels(new Size(2, 1), [200, 200], [255, 10]);
        Assert.Equal((200, 10, 10), (sprite[0, 0], sprite[1, 0], sprite.GetAlpha(1, 0)));
        Assert.Equal(255, Sprite.FromPixels(new Size(1, 1), [7], []).GetAlpha(0, 0));
    }
}
