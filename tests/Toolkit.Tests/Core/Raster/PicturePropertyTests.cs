using System.Numerics;

namespace Toolkit.Tests.Core;

/// <summary>Sprites, patterns and gradients against plain arithmetic, in every blend mode and under random clips.</summary>
public class PicturePropertyTests
{
    [Fact]
    public void Sprites_plain_and_flipped() =>
        ForSprites((trial, sprite) =>
        {
            Rect at = trial.Box();
            bool flipX = trial.Random.Next(3) == 0;
            bool flipY = trial.Random.Next(3) == 0;
            if (flipX || flipY)
                trial.Canvas.DrawSprite(sprite, at.X, at.Y, flipX, flipY);
            else
                trial.Canvas.DrawSprite(sprite, at.X, at.Y);
            trial.Shows((x, y) => Read(sprite, flipX ? at.X + sprite.Width - 1 - x : x - at.X, flipY ? at.Y + sprite.Height - 1 - y : y - at.Y));
        });

    [Fact]
    public void Sprites_turned_and_scaled() =>
        ForSprites((trial, sprite) =>
        {
            // The inverse is chosen first, in numbers that floats hold exactly both ways.
            float scale = trial.Random.GetItems([0.5f, 1, -1, 2], 1)[0];
            Matrix3x2 turn = trial.Random.Next(2) == 0 ? Matrix3x2.CreateRotation(trial.Random.Next(4) * MathF.PI / 2) : new(1, 1, -1, 1, 0, 0);
            Matrix3x2 inverse = Matrix3x2.CreateTranslation(-trial.Point()) * turn * Matrix3x2.CreateScale(scale, 0.5f);
            Matrix3x2.Invert(inverse, out Matrix3x2 transform);
            trial.Canvas.DrawSprite(sprite, transform);
            trial.Shows((x, y) =>
            {
                Vector2 source = Vector2.Transform(new(x + 0.5f, y + 0.5f), inverse);
                return Read(sprite, (int)MathF.Floor(source.X), (int)MathF.Floor(source.Y));
            });
        });

    [Fact]
    public void Stencils() =>
        ForSprites((trial, sprite) =>
        {
            Rect at = trial.Box();
            trial.Canvas.DrawStencil(sprite, at.X, at.Y, trial.Gray);
            trial.Shows((x, y) => Read(sprite, x - at.X, y - at.Y).Light / 255);
        });

    [Fact]
    public void Patterns() =>
        ForSprites((trial, sprite) =>
        {
            Rect box = trial.Box();
            trial.Canvas.FillPattern(box, sprite);
            trial.Shows((x, y) => box.Contains(x, y) ? Read(sprite, (x - box.X) % sprite.Width, (y - box.Y) % sprite.Height) : default);
        });

    [Fact]
    public void Blocks_of_memory() =>
        ForSprites((trial, sprite) =>
        {
            Rect box = trial.Box() with { Width = trial.Random.Next(1, sprite.Width + 1), Height = sprite.Height };
            int length = sprite.Width * (box.Height - 1) + box.Width;
            if (sprite.Alpha is null)
                trial.Canvas.DrawPixels(sprite.Light.Bytes.AsSpan(0, length), sprite.Width, box);
            else
                trial.Canvas.DrawPixels(sprite.Light.Bytes.AsSpan(0, length), sprite.Alpha.Bytes.AsSpan(0, length), sprite.Width, box);
            trial.Shows((x, y) => box.Contains(x, y) ? Read(sprite, x - box.X, y - box.Y) : default);
        });

    [Fact]
    public void Gradients() =>
        ShapePropertyTests.ForSeeds(100, 16, trial =>
        {
            Rect box = trial.Box();
            bool vertical = trial.Random.Next(2) == 0;
            trial.Canvas.FillGradient(box, trial.Gray, 20, vertical);
            int steps = Math.Max(1, (vertical ? box.Height : box.Width) - 1);
            trial.Shows((x, y) => box.Contains(x, y) ? (double.Lerp(trial.Gray, 20, (double)(vertical ? y - box.Y : x - box.X) / steps), 1) : default);
        });

    [Fact]
    public void Memory_that_is_too_short_is_refused() =>
        Assert.Contains("do not hold 4x3", Assert.Throws<ArgumentException>(() => Draw(8, 8, canvas => canvas.DrawPixels(new byte[11], 4, new Rect(0, 0, 4, 3)))).Message);

    [Theory, InlineData(0), InlineData(float.NaN), InlineData(float.PositiveInfinity)]
    public void A_flat_or_broken_transform_draws_nothing(float scale) =>
        AssertArt("..\n..", canvas => canvas.DrawSprite(Sprite.FromAscii("##"), Matrix3x2.CreateScale(1, scale)));

    [Fact]
    public void Alpha_can_be_read()
    {
        var sprite = Sprite.FromAscii("#.-");
        Assert.Equal([255, 0, 255], Enumerable.Range(0, 3).Select(x => (int)sprite.GetAlpha(x, 0)));
        Assert.Equal(255, Sprite.FromSurface(new Surface(1, 1)).GetAlpha(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => sprite.GetAlpha(3, 0));
    }

    private static (double Light, double Alpha) Read(Sprite sprite, int x, int y) =>
        new Rect(sprite.Size).Contains(x, y) ? (sprite[x, y], sprite.GetAlpha(x, y) / 255.0) : default;

    /// <summary>Opaque sprites, ones with a hard mask, and translucent ones.</summary>
    private static void ForSprites(Action<Trial, Sprite> check) =>
        ShapePropertyTests.ForSeeds(200, 16, trial =>
        {
            (int width, int height) = (trial.Random.Next(1, 36), trial.Random.Next(1, 12));
            int kind = trial.Random.Next(3);
            bool hardLight = trial.Random.Next(2) == 0;
            byte[] light = Mask.Allocate(width, height);
            byte[] alpha = Mask.Allocate(width, height);
            for (int i = 0; i < width * height; i++)
            {
                alpha[i] = (byte)(kind switch
                {
                    0 => 255,
                    1 => 255 * trial.Random.Next(2),
                    _ => trial.Random.Next(256),
                });
                light[i] = (byte)(hardLight ? alpha[i] * trial.Random.Next(2) : trial.Random.Next(alpha[i] + 1));
            }
            check(trial, new Sprite(new Mask(width, height, light), kind == 0 ? null : new Mask(width, height, alpha)));
        });
}
