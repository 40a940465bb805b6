using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>A frame of each moving screen, from the setters to the last byte.</summary>
public class MovingSuite : IDisposable
{
    private MovingScene _scene = null!;

    public static IEnumerable<string> Modules => MovingScene.Modules;

    public static IEnumerable<string> Names => MovingScene.Names;

    [ParamsSource(nameof(Modules))]
    public string Module { get; set; } = "";

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void SetUp() => _scene = new MovingScene(Module, Name);

    [GlobalCleanup]
    public void Dispose()
    {
        _scene?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public void Frame() => _scene.Frame();
}
