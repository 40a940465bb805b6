using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>A frame of a scene, from Update to the last byte, beside the widgets that draw the same.</summary>
public class SceneSuite : IDisposable
{
    private IDisposable? _rig;
    private Action _frame = null!;

    /// <summary>On the gray 128x128 panel, unless it says mono.</summary>
    [Params(
        "sprites widgets",
        "sprites",
        "sprites widgets mono",
        "sprites mono",
        "solid widgets",
        "solid",
        "solid widgets mono",
        "solid mono",
        "ball",
        "torus",
        "objects-50",
        "objects-10000",
        "map-32",
        "map-1000",
        "colliders-200",
        "colliders-2000")]
    public string Work { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        string[] words = Work.Split(' ');
        string module = words.Contains("mono") ? "sh1106-128x64" : "ssd1327-128x128";
        if (words.Contains("widgets"))
        {
            var widgets = new MovingScene(module, words[0]);
            _rig = widgets;
            _frame = widgets.Frame;
        }
        else
        {
            var scene = new SceneRig(module, words[0]);
            _rig = scene;
            _frame = scene.Frame;
        }
    }

    [GlobalCleanup]
    public void Dispose()
    {
        _rig?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public void Frame() => _frame();
}
