namespace Toolkit.Tests.Core;

/// <summary>The rasteriser's loops check no bounds, so whatever it is given must keep it inside the clip.</summary>
public class WildInputTests
{
    /// <summary>It is not blank, so that erasing shows too.</summary>
    private const byte Canary = 0xA5;

    [Theory]
    [InlineData(1, 1, 2000)]
    [InlineData(3, 5, 2000)]
    [InlineData(37, 29, 6000)]
    [InlineData(140, 135, 1000)]
    [InlineData(Surface.MaxSide, 2, 400)]
    [InlineData(2, Surface.MaxSide, 400)]
    public void Nothing_changes_outside_the_clip_and_the_clip_changes_nothing_inside(int width, int height, int seeds)
    {
        var size = new Size(width, height);
        Surface ground = Noise(size, 256, new Random(1));
        var whole = new Surface(width, height);
        var clipped = new Surface(width, height);
        Canvas[] onWhole = [new(whole, 2), new(whole, 16)];
        Canvas[] onClipped = [new(clipped, 2), new(clipped, 16)];
        var random = new Random(width);
        for (int seed = 0; seed < seeds; seed++)
        {
            int depth = random.Next(2);
            Point origin = random.Next(4) == 0 ? new(Far(), Far()) : default;
            var clip = new Rect(random.Next(-2, width), random.Next(-2, height), random.Next(width + 3), random.Next(height + 3));
            Paint(onWhole[depth], whole, new Rect(size));
            Paint(onClipped[depth], clipped, clip);

            // Inside the clip it must be the whole drawing, and outside it the ground.
            Rect inside = clip.Intersect(new Rect(size));
            for (int y = inside.Y; y < inside.Bottom; y++)
            {
                Span<byte> row = clipped.Row(y).Slice(inside.X, inside.Width);
                if (!row.SequenceEqual(whole.Row(y).Slice(inside.X, inside.Width)))
                    Assert.Fail($"Seed {seed}: row {y} depends on the clip {clip}.");
                ground.Row(y).Slice(inside.X, inside.Width).CopyTo(row);
            }
            Assert.True(clipped.Pixels.SequenceEqual(ground.Pixels), $"Seed {seed} drew outside the clip.");

            void Paint(Canvas canvas, Surface surface, Rect area)
            {
                int guard = 2 * Presentation.MaxShift * width + 64;
                surface.Guarded(-guard, surface.Pixels.Length + 2 * guard).Fill(Canary);
                ground.Pixels.CopyTo(surface.Pixels);
                using CanvasScope saved = canvas.Save();
                canvas.Clip(area);
                new WildDrawing(seed, size, origin).DrawOn(canvas);
                Assert.False(surface.Guarded(-guard, guard).ContainsAnyExcept(Canary), $"Seed {seed} drew above the surface.");
                Assert.False(surface.Guarded(surface.Pixels.Length, guard).ContainsAnyExcept(Canary), $"Seed {seed} drew below it.");
            }
        }

        int Far() => random.Next(int.MinValue, int.MaxValue) >> random.Next(32);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    public void The_clip_does_not_move_the_edge_of_a_huge_circle(int levels)
    {
        const int Side = 24;
        for (int turn = 0; turn < 48; turn++)
        {
            double radius = 3e6 * (turn + 1);
            (double sin, double cos) = double.SinCosPi(turn / 8.0);
            AssertSame(Draw(Side, Side, Circle, levels), Draw(Side, Side, PixelByPixel, levels), $"Radius {radius}");

            void Circle(Canvas canvas) => canvas.DrawCircle(Side / 2 + radius * cos, Side / 2 + radius * sin, radius, width: 3);

            void PixelByPixel(Canvas canvas)
            {
                for (int pixel = 0; pixel < Side * Side; pixel++)
                {
                    using CanvasScope saved = canvas.Save();
                    canvas.Clip(new Rect(pixel % Side, pixel / Side, 1, 1));
                    Circle(canvas);
                }
            }
        }
    }
}
