using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>A whole frame of new noise, from the surface to the last byte.</summary>
public class ModuleSuite
{
    private Surface[] _frames = [];
    private OledDisplay _display = null!;
    private int _next;

    [Params("OEL9M0085-Y-E", "OEL9M1007-Y-E", "OED042-7240W006-H16", "VGM256032A0W04", "RGS15128128WR000")]
    public string Module { get; set; } = "";

    [Params(Rotation.None, Rotation.Clockwise90)]
    public Rotation Rotation { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        OledModule module = OledModule.FromName(Module) with { Buses = BusKinds.I2c };
        _display = OledDisplay.Open(module, DisplayBus.I2c(new DiscardingDevice()), new() { Synchronous = true, Rotation = Rotation });
        _frames = [.. Enumerable.Range(0, 8).Select(_ => new Surface(_display.Size.Width, _display.Size.Height))];
        var random = new Random(1);
        Array.ForEach(_frames, frame => random.NextBytes(frame.Pixels));
    }

    [GlobalCleanup]
    public void CleanUp() => _display.Dispose();

    [Benchmark]
    public void FullFrame() => _display.Present(_frames[_next++ & 7], [new Rect(_display.Size)], default);
}
