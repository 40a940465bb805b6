using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Widgets;

public class ImageViewTests
{
    private const int Never = -1;

    /// <summary>The left half, then the right, for a second each.</summary>
    private static readonly byte[] Blinker = Gif(2, 1, (0, 1, 2, 100), (1, 1, 2, 100));

    [Theory]
    [InlineData(Never, null, "LRRRRRRR")]
    [InlineData(1, null, "LRLRRRRR")]
    [InlineData(0, null, "LRLRLRLR")]
    [InlineData(Never, 0, "LRLRLRLR")]
    [InlineData(0, 3, "LRLRLRRR")]
    public void An_animation_plays_as_often_as_the_program_or_else_its_file_says(int repeats, int? playCount, string halves)
    {
        using var tester = new ScreenTester(OneBit);
        SpriteAnimation animation = LoadAnimation(repeats == Never ? Blinker : WithRepeats(Blinker, repeats));
        tester.Root.Add(new ImageView(animation) { PlayCount = playCount, Grow = 1 });
        tester.Advance(Seconds(0.5));
        Assert.Equal(halves, string.Concat(halves.Select(_ => NextHalf(tester))));
    }

    [Fact]
    public void A_WebP_counts_its_first_play_too()
    {
        const int CountInChunk = 12;
        byte[] webp = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "white-then-black.webp"));
        webp[webp.AsSpan().IndexOf("ANIM"u8) + CountInChunk] = 2;
        Assert.Equal(2, LoadAnimation(webp).PlayCount);
    }

    [Fact]
    public void A_long_animation_is_enlarged_with_little_more_garbage_than_a_short_one() =>
        Assert.InRange(GarbageOfTenFrames(count: 1000), 0, GarbageOfTenFrames(count: 2) + 4000);

    private static long GarbageOfTenFrames(int count)
    {
        using var tester = new ScreenTester(OneBit);
        byte[] gif = Gif(2, 1, [.. Enumerable.Range(0, count).Select(i => (i % 2, 1, 2, 100))]);
        tester.Root.Add(new ImageView(LoadAnimation(gif, new ImageOptions { Fit = new Size(128, 64) })) { Grow = 1, PlayCount = 0 });
        tester.Advance(Seconds(0.5));
        Assert.Equal("LRLR", string.Concat(Enumerable.Range(0, 4).Select(_ => NextHalf(tester))));
        return Allocated(() => tester.Advance(Seconds(10)));
    }

    private static char NextHalf(ScreenTester tester)
    {
        Surface glass = tester.Capture();
        Assert.NotEqual(glass[32, 32], glass[96, 32]);
        char half = glass[32, 32] > 0 ? 'L' : 'R';
        tester.Advance(Seconds(1));
        return half;
    }
}
