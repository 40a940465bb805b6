using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>Each ordered dither with its packing, on a 128x128 frame.</summary>
public class DitherSuite
{
    private PackWork _work = null!;

    [ParamsAllValues]
    public Dither Dither { get; set; }

    [Params(2, 16)]
    public int Levels { get; set; }

    [GlobalSetup]
    public void SetUp() => _work = new PackWork(Levels > 2, Dither);

    [Benchmark]
    public void Pack() => _work.Vector();
}
