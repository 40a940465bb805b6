using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Core;

public class PngTests
{
    private const byte Keep = 0;
    private const byte Clear = 1;
    private const byte Undo = 2;

    /// <summary>Gray and alpha.</summary>
    private static readonly byte[] White = [255, 255];
    private static readonly byte[] Glass = [0, 0];

    [Theory]
    [InlineData(0, 1, new byte[] { 1, 2, 4, 8, 16 })]
    [InlineData(2, 3, new byte[] { 8, 16 })]
    [InlineData(3, 1, new byte[] { 1, 2, 4, 8 })]
    [InlineData(4, 2, new byte[] { 8, 16 })]
    [InlineData(6, 4, new byte[] { 8, 16 })]
    public void Decoding_by_rows_agrees_with_Skia(byte colorType, int channels, byte[] depths)
    {
        var random = new Random(colorType);
        foreach (byte depth in depths)
        {
            for (int form = 0; form < 8; form++)
            {
                byte[] file = Noise(random, colorType, depth, channels, interlaced: (form & 1) != 0, keyed: (form & 2) != 0, linear: (form & 4) != 0);
                Sprite expected = Load(file);
                Sprite actual = ByRows(file);
                for (int at = 0; at < expected.Width * expected.Height; at++)
                {
                    (int y, int x) = Math.DivRem(at, expected.Width);
                    Assert.True(Math.Abs(expected[x, y] - actual[x, y]) <= 3, $"Depth {depth}, form {form}: {expected[x, y]} is not {actual[x, y]}.");
                    Assert.InRange(expected.GetAlpha(x, y) - actual.GetAlpha(x, y), -1, 1);
                }
            }
        }
    }

    [Theory]
    [InlineData(1, "#..")]
    [InlineData(3, "..#")]
    [InlineData(6, "#\n.\n.")]
    [InlineData(8, ".\n.\n#")]
    public void A_PNG_is_turned_as_its_EXIF_says(byte orientation, string art)
    {
        byte[] file = Png(3, 1, 8, 0, [255, 0, 0], ("eXIf", Exif(orientation)));
        Assert.Equal(art, Art(Load(file)));
        Assert.Equal(art, Art(ByRows(file)));
    }

    [Fact]
    public void The_spare_bits_of_a_transparent_colour_are_ignored()
    {
        byte[] file = Png(2, 1, 1, 0, [0b1000_0000], ("tRNS", [0, 255]));
        Assert.All([Load(file), ByRows(file)], sprite => Assert.Equal((0, 255), (sprite.GetAlpha(0, 0), sprite.GetAlpha(1, 0))));
    }

    [Fact]
    public void An_animated_PNG_follows_its_disposals_blends_and_delays()
    {
        SpriteAnimation animation = LoadAnimation(Animation(hiddenStill: false));
        Assert.Equal(["#...", "##..", "#.#.", "#..#", "...#"], animation.Frames.Select(frame => Art(frame.Sprite)));
        Assert.Equal([50, 100, 250, 50, 50], animation.Frames.Select(frame => frame.Duration.TotalMilliseconds));
        Assert.Equal(3, animation.PlayCount);
    }

    [Fact]
    public void The_still_picture_that_stands_in_for_an_animation_is_not_a_frame()
    {
        Assert.Equal(5, LoadAnimation(Animation(hiddenStill: true)).Frames.Count);
        Assert.Equal("#...", Art(Load(Animation(hiddenStill: true))));
    }

    [Fact]
    public void A_damaged_file_throws_only_the_documented_exception()
    {
        byte[] animation = Animation(hiddenStill: false);
        Mutations.Survive(animation, bytes => LoadAnimation(bytes), 1500);
        Mutations.Survive(Png(3, 1, 8, 0, [255, 0, 0], ("eXIf", Exif(6))), bytes => Load(bytes), 500);
        Mutations.Survive(Noise(new Random(1), 3, 2, 1, interlaced: true, keyed: true, linear: true), bytes => ByRows(bytes), 500);
        Assert.Contains("cut short", Assert.Throws<AssetException>(() => LoadAnimation(animation[..^30])).Message);
    }

    private static Sprite ByRows(byte[] file) =>
        PngDecoder.Decode(new ImageJob(new MemoryStream(file), "a.png", new(), firstOnly: true), largePixels: 0).Frames[0].Sprite;

    /// <summary>Any bytes are valid pixels under any filter, so noise tries every filter on every kind of pixel.</summary>
    private static byte[] Noise(Random random, byte colorType, byte depth, int channels, bool interlaced, bool keyed, bool linear)
    {
        const int Side = 13;
        (int Width, int Height)[] passes = interlaced ? [(2, 2), (2, 2), (4, 2), (3, 4), (7, 3), (6, 7), (13, 6)] : [(Side, Side)];
        List<byte> data = [];
        foreach (int width in passes.SelectMany(pass => Enumerable.Repeat(pass.Width, pass.Height)))
            data.AddRange([(byte)random.Next(5), .. Bytes((width * channels * depth + 7) / 8)]);

        // The first pixel has the colour that stands for transparent.
        data[1] = 0;
        for (int i = 1; i < channels * depth / 8; i++)
            data[1 + i] = 0;
        List<(string, byte[])> chunks = [("IHDR", [.. Big(Side), .. Big(Side), depth, colorType, 0, 0, (byte)(interlaced ? 1 : 0)])];
        if (linear)
            chunks.Add(("gAMA", Big(100_000)));
        if (colorType == 3)
            chunks.Add(("PLTE", Bytes(3 << depth)));
        if (keyed && colorType < 4)
            chunks.Add(("tRNS", colorType == 3 ? Bytes(2) : new byte[2 * channels]));
        return Png([.. chunks, .. Zlib([.. data]).Chunk(40).Select(part => ("IDAT", part))]);

        byte[] Bytes(int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(256))];
    }

    private static byte[] Animation(bool hiddenStill)
    {
        (int X, byte[] Pixels, byte Disposal, bool Blends, byte Numerator, byte Denominator)[] frames =
        [
            (0, [.. White, .. Glass, .. Glass, .. Glass], Keep, false, 5, 0),
            (1, White, Undo, false, 0, 1),
            (2, White, Clear, false, 1, 4),
            (0, [.. Glass, .. Glass, .. Glass, .. White], Keep, true, 1, 20),
            (0, Glass, Keep, false, 1, 20),
        ];
        List<(string, byte[])> chunks = [("IHDR", [.. Big(4), .. Big(1), 8, 4, 0, 0, 0]), ("acTL", [.. Big(frames.Length), .. Big(3)])];
        if (hiddenStill)
            chunks.Add(("IDAT", Zlib([0, .. White, .. White, .. White, .. White])));
        int sequence = 0;
        foreach (var frame in frames)
        {
            byte[] box = [.. Big(frame.Pixels.Length / 2), .. Big(1), .. Big(frame.X), .. Big(0)];
            chunks.Add(("fcTL", [.. Big(sequence++), .. box, 0, frame.Numerator, 0, frame.Denominator, frame.Disposal, (byte)(frame.Blends ? 1 : 0)]));
            byte[] data = Zlib([0, .. frame.Pixels]);
            chunks.Add(sequence == 1 && !hiddenStill ? ("IDAT", data) : ("fdAT", [.. Big(sequence++), .. data]));
        }
        return Png(chunks);
    }
}
