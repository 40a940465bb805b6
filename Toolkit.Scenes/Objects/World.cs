namespace Toolkit.Scenes;

/// <summary>What is behind a <see cref="SceneView"/>: its objects, its clock, and the work that ends each frame.</summary>
internal sealed class World
{
    private readonly List<GameObject> _roots = [];

    /// <summary>Used as a stack, since a script that is being started may start others.</summary>
    private readonly List<SceneBehaviour> _scripts = [];
    private FrameTime? _clock;
    private double _clockOffset;
    private double _pausedAt;
    private bool _preparing;

    public World(SceneView view)
    {
        View = view;
        Renderers = new RenderList(this);
        Destruction = new Destruction(this);
    }

    public SceneView View { get; }

    public RenderList Renderers { get; }

    public Destruction Destruction { get; }

    public IReadOnlyList<GameObject> Roots => _roots;

    /// <summary>Scaled seconds. They stand still while the view is on no screen.</summary>
    public double Now => _clock is null ? _pausedAt : _clock.Time - _clockOffset;

    /// <summary>Whether its time stands still.</summary>
    public bool IsStopped => _clock is null || _clock.TimeScale == 0;

    /// <summary>Checks the thread, and has <see cref="Prepare"/> run before the next paint.</summary>
    public void Wake()
    {
        if (!_preparing)
            View.PrepareAfter(TimeSpan.Zero);
    }

    public void SetClock(FrameTime? clock)
    {
        _pausedAt = Now;
        _clock = clock;
        _clockOffset = (clock?.Time ?? 0) - _pausedAt;
    }

    public void Add(GameObject added)
    {
        Wake();
        AddRoot(added);
        Refresh(added);
    }

    public void AddRoot(GameObject root)
    {
        if (!root.IsCamera)
            _roots.Add(root);
    }

    public void RemoveRoot(GameObject root)
    {
        if (!root.IsCamera)
            _roots.RemoveAt(_roots.LastIndexOf(root));
    }

    /// <summary>The built-in components of a whole subtree come first, so that each Awake finds them ready.</summary>
    public void Refresh(GameObject changed)
    {
        int first = _scripts.Count;
        bool joins = changed.World is null;
        changed.Refresh(this, _scripts);
        int end = _scripts.Count;

        // All are attached before any wakes, so that an Awake can use or destroy the others.
        for (int i = first; i < end; i++)
            _scripts[i].Attach(View);
        for (int i = first; i < end; i++)
            _scripts[i].Sync();
        _scripts.RemoveRange(first, _scripts.Count - first);

        // On no screen there is no frame to end, and a program may go on adding and destroying.
        if (joins && _clock is null && Destruction.HasBacklog)
            Destruction.Run();
    }

    /// <summary>Ends a frame's changes: destroys, moves the camera, and marks what must be painted.</summary>
    public void Prepare()
    {
        Destruction.DoomWhatIsDue();
        Destruction.Run();
        Place();
    }

    /// <summary>The part of <see cref="Prepare"/> that runs no scripts, and so is safe while painting.</summary>
    public void Place()
    {
        double now = Now;
        _preparing = true;
        double due;
        try
        {
            due = View.Camera.Advance(now);
            due = Math.Min(due, Renderers.Update(View.Camera.GetViewpoint(), now));
        }
        finally
        {
            _preparing = false;
        }
        due = Math.Min(due, Destruction.NextDue);
        if (due < double.PositiveInfinity)
            View.PrepareAfter(new TimeSpan((long)Math.Ceiling((due - now) * TimeSpan.TicksPerSecond)));
    }
}
