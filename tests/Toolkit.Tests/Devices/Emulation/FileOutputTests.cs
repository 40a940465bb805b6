namespace Toolkit.Tests.Devices;

public sealed class FileOutputTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_reader_keeps_the_whole_picture_that_it_opened()
    {
        string path = _scratch["out.png"];
        Show(path, litRows: 1);
        byte[] first = File.ReadAllBytes(path);
        using var reader = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

        Show(path, litRows: 2);

        using var read = new MemoryStream();
        reader.CopyTo(read);
        Assert.Equal(first, read.ToArray());
        Assert.NotEqual(first, File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void A_link_stays_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        string target = _scratch.Write("target.png", "old");
        string link = File.CreateSymbolicLink(_scratch["link.png"], target).FullName;

        Show(link, litRows: 1);

        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal(new Size(128, 64), Sprite.Load(target).Size);
    }

    private static void Show(string path, int litRows)
    {
        OledModule module = OledModule.FromName(OneBit);
        using var display = OledDisplay.Open(module, DisplayBus.Parse($"file:{path}", module), new() { Synchronous = true, HandleSignals = false });
        using var player = new FramePlayer(display);
        player.Show(Draw(128, 64, canvas => canvas.FillRect(new Rect(0, 0, 128, litRows))).Pixels);
    }
}
