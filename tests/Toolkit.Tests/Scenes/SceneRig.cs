using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

/// <summary>A scene view at the top left of a tester's panel.</summary>
internal sealed class SceneRig : IDisposable
{
    public static readonly Sprite Flag = Sprite.FromAscii("####\n##..\n#...\n#...");

    public SceneRig(int? width = null, int? height = null, string module = OneBit)
    {
        Tester = new ScreenTester(module);
        View = Tester.Root.Add(new SceneView { Width = width, Height = height, Grow = height is null ? 1 : 0 });
        View.AlignSelf = width is null ? Alignment.Stretch : Alignment.Start;
    }

    public ScreenTester Tester { get; }

    public SceneView View { get; }

    public bool IsAsleep => Tester.Screen.Step() == Timeout.InfiniteTimeSpan;

    public void Advance(double seconds) => Tester.Advance(Seconds(seconds));

    public Surface Capture()
    {
        Surface glass = Tester.Capture();
        return Draw(View.ContentSize.Width, View.ContentSize.Height, canvas => canvas.DrawSurface(glass, 0, 0));
    }

    public void AssertShows(string art) => Assert.Equal(art, Capture().ToAscii());

    /// <summary>The box round the lit pixels.</summary>
    public Rect LitBox()
    {
        Surface picture = Capture();
        return Enumerable
            .Range(0, picture.Pixels.Length)
            .Where(i => picture.Pixels[i] > 0)
            .Aggregate(default(Rect), (box, i) => box.Union(new Rect(i % picture.Width, i / picture.Width, 1, 1)));
    }

    /// <summary>The rectangles that the next frame paints.</summary>
    public List<Rect> NextDamage()
    {
        List<Rect> painted = [];
        Tester.Screen.Painted = rects => painted.AddRange(rects);
        Tester.Screen.Step();
        Tester.Screen.Painted = null;
        return painted;
    }

    public void Dispose() => Tester.Dispose();
}

/// <summary>Runs an action every frame.</summary>
internal sealed class EachFrame(Action<SceneBehaviour> update) : SceneBehaviour
{
    protected override void Update() => update(this);
}

/// <summary>Writes down its messages, but for those of every frame.</summary>
internal sealed class Recorder(List<string> log) : SceneBehaviour
{
    public Collision LastCollision { get; private set; }

    private void Note(string message) => log.Add($"{GameObject.Name} {message}");

    protected override void Awake() => Note("Awake");

    protected override void OnEnable() => Note("OnEnable");

    protected override void Start() => Note("Start");

    protected override void OnDisable() => Note("OnDisable");

    protected override void OnDestroy() => Note("OnDestroy");

    protected override void OnTriggerEnter(Collider other) => Note($"enters {other.GameObject.Name}");

    protected override void OnTriggerExit(Collider other) => Note($"leaves {other.GameObject.Name}");

    protected override void OnCollisionExit(Collision collision) => Note($"parts from {collision.GameObject.Name}");

    protected override void OnCollisionEnter(Collision collision)
    {
        LastCollision = collision;
        Note($"hits {collision.GameObject.Name}");
    }
}
