using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>The status scene against the baseline.</summary>
public class FrameSuite : IDisposable
{
    private readonly Baseline _baseline = new();
    private readonly StatusScene _status = new("sh1106-128x64");
    private readonly StatusScene _repainted = new("sh1106-128x64", repaintAll: true);
    private readonly StatusScene _gray = new("ssd1327-128x128");

    [Benchmark(Baseline = true)]
    public void SkiaAndIot() => _baseline.Frame();

    [Benchmark]
    public void Status() => _status.Frame();

    [Benchmark]
    public void StatusRepainted() => _repainted.Frame();

    [Benchmark]
    public void StatusGray() => _gray.Frame();

    public void Dispose()
    {
        Array.ForEach<IDisposable>([_baseline, _status, _repainted, _gray], each => each.Dispose());
        GC.SuppressFinalize(this);
    }
}
