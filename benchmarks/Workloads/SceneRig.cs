using Toolkit.Scenes;

namespace Toolkit.Benchmarks.Workloads;

/// <summary>Runs one of <see cref="SceneWork"/>'s scenes as <see cref="MovingScene"/> runs widgets.</summary>
internal sealed class SceneRig : Rig
{
    /// <summary>
    /// Only for physics, where each frame must be one fixed step. The rest pay for the real clock, as the widgets do.
    /// </summary>
    private readonly VirtualClock? _clock;

    public SceneRig(string module, string name)
        : this(module, name, name.StartsWith("colliders", StringComparison.Ordinal) ? new VirtualClock() : null) { }

    private SceneRig(string module, string name, VirtualClock? clock)
        : base(module, clock, CarePolicy.Off)
    {
        _clock = clock;
        Size size = Screen.Size;
        SceneView view = name.Split('-') switch
        {
            ["sprites"] => SceneWork.Sprites(size, MovingScene.Ball()),
            ["solid"] => SceneWork.Cube(size),
            ["ball"] => SceneWork.Ball(size),
            ["torus"] => SceneWork.Torus(size),
            ["objects", string count] => SceneWork.Crowd(size, MovingScene.Ball(), Count(count)),
            ["map", string side] => SceneWork.Map(Count(side)),
            ["colliders", string count] => SceneWork.Colliders(Count(count)),
            _ => throw new ArgumentException($"There is no scene workload {name}.", nameof(name)),
        };
        Screen.Root.Add(view);
        Frame();
    }

    public void Frame()
    {
        _clock?.Advance(TimeSpan.FromSeconds(Screen.Time.FixedDeltaTime));
        Screen.Step();
    }

    private static int Count(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
