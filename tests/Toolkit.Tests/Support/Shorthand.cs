namespace Toolkit.Tests.Support;

internal static class Shorthand
{
    /// <summary>The trait on a test that guards against a fault reported for another library. Its value is a number and the report.</summary>
    public const string FieldReport = "FieldReport";

    public const string OneBit = "ssd1306-128x64",
        FourBit = "ssd1327-128x128";

    /// <summary>How long a test waits for another thread or process before it fails. Nothing is timed against it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);

    public static Surface Draw(int width, int height, Action<Canvas> draw, int levels = 2)
    {
        var surface = new Surface(width, height);
        draw(new Canvas(surface, levels));
        return surface;
    }

    public static void AssertArt(string art, Action<Canvas> draw, int levels = 2)
    {
        string[] lines = art.Split('\n');
        Assert.Equal(art, Draw(lines[0].Length, lines.Length, draw, levels).ToAscii());
    }

    public static void AssertSame(Surface expected, Surface actual, string? context = null)
    {
        if (expected.Pixels.SequenceEqual(actual.Pixels))
            return;
        int at = expected.Pixels.CommonPrefixLength(actual.Pixels);
        Assert.Fail(
            $"{context}: first difference at {at % expected.Width},{at / expected.Width}\nExpected:\n{expected.ToAscii()}\nActual:\n{actual.ToAscii()}"
        );
    }

    public static int Lit(this Surface surface) => surface.Pixels.Length - surface.Pixels.Count((byte)0);

    public static Surface Noise(Size size, int levels, Random random)
    {
        var surface = new Surface(size.Width, size.Height);
        foreach (ref byte pixel in surface.Pixels)
            pixel = (byte)(random.Next(levels) * 255 / (levels - 1));
        return surface;
    }

    public static void WaitUntil(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Patience), "The condition never came true.");

    /// <summary>
    /// The bytes that an action allocates once warm. The least of several runs, since the JIT's own work lands on whichever thread sets it off.
    /// </summary>
    public static long Allocated(Action action) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                action();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });

    public static TheoryData<string> AllModules => [.. OledModule.All.Select(module => module.Name)];

    public static TheoryData<string> FiveModules => [.. Gallery.Scenes.Scene.Modules.Select(module => module.Name)];
}

/// <summary>A folder that is deleted afterwards.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("toolkit-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
