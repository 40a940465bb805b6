using Toolkit.Probe;

namespace Toolkit.Tests.Core;

public class KernelTests
{
    [Fact]
    public void Packing_gives_the_same_bytes_at_every_width_offset_and_tail() => Assert.True(KernelProperties.Packing() > 1000);

    [Fact]
    public void Diffing_gives_the_same_answer_at_every_width_offset_and_tail() => Assert.True(KernelProperties.Diffing() > 1000);

    [Theory]
    [InlineData(Dither.None, 2)]
    [InlineData(Dither.Bayer, 2)]
    [InlineData(Dither.BlueNoise, 2)]
    [InlineData(Dither.None, 16)]
    [InlineData(Dither.Bayer, 16)]
    [InlineData(Dither.BlueNoise, 16)]
    public void A_flat_gray_emits_its_own_light_and_the_panels_levels_pass_untouched(Dither dither, int levels)
    {
        for (int gray = 0, step = 255 / (levels - 1); gray < 256; gray++)
        {
            int[] shown = Packed(Draw(64, 64, canvas => canvas.Clear((byte)gray)), dither, levels);
            if (dither == Dither.None || gray % step == 0)
                Assert.All(shown.Distinct(), level => Assert.Equal((gray + step / 2) / step, level));
            else
                Assert.Equal(gray, shown.Average() * step, tolerance: step / 64.0);
        }
    }

    [Fact]
    public void Blue_noise_has_no_clumps_and_no_short_period()
    {
        int[] shown = Packed(Draw(64, 64, canvas => canvas.Clear(24)), Dither.BlueNoise, 2);
        int touching = Enumerable.Range(0, shown.Length - 64).Count(i => shown[i] == 1 && shown[i + 1] + shown[i + 64] > 0);
        int repeating = Enumerable.Range(0, shown.Length - 8).Count(i => shown[i] + shown[i + 8] == 2);

        // White noise of this density would have about 70 dots with a neighbour, and Bayer repeats every one of its 385.
        Assert.InRange(touching, 0, 4);
        Assert.InRange(repeating, 0, 100);
    }

    [Fact]
    public void Damage_never_loses_a_pixel_however_many_rectangles_come()
    {
        var random = new Random(5);
        for (int round = 0; round < 200; round++)
        {
            var damage = new DamageList(new Size(128, 64));
            Rect[] added =
            [
                .. Enumerable
                    .Range(0, random.Next(60))
                    .Select(_ => new Rect(random.Next(-10, 130), random.Next(-10, 70), random.Next(12), random.Next(12))),
            ];
            Array.ForEach(added, damage.Add);
            Rect[] kept = damage.Rects.ToArray();
            Assert.All(added.Select(rect => rect.Intersect(new Rect(0, 0, 128, 64))), rect =>
                Assert.True(rect.IsEmpty || kept.Any(big => big.Intersect(rect) == rect))
            );
        }
    }

    private static int[] Packed(Surface surface, Dither dither, int levels)
    {
        var packer = new FramePacker(
            new Orientation(surface.Size, Rotation.None, Mirror: false),
            levels == 2 ? Packing.Pages : Packing.LowNibbleFirst,
            dither
        );
        packer.Pack(surface, [], default, 0);
        return [.. Enumerable.Range(0, surface.Pixels.Length).Select(i => packer.Frame.Level(i % surface.Width, i / surface.Width))];
    }
}
