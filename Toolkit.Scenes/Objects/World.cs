namespace Toolkit.Scenes;

/// <summary>What is behind a <see cref="SceneView"/>: its objects, its clock, and the work that ends each frame.</summary>
internal sealed class World
{
    private readonly List<GameObject> _roots = [];
    private readonly List<GameObject> _doomed = [];
    private readonly PriorityQueue<GameObject, double> _doomedLater = new();

    /// <summary>Used as a stack, since a script that is being started or destroyed may start or destroy others.</summary>
    private readonly List<SceneBehaviour> _scripts = [];
    private FrameTime? _clock;
    private double _clockOffset;
    private double _pausedAt;
    private bool _preparing;

    public World(SceneView view)
    {
        View = view;
        Renderers = new RenderList(this);
    }

    public SceneView View { get; }

    public RenderList Renderers { get; }

    public IReadOnlyList<GameObject> Roots => _roots;

    /// <summary>Scaled seconds. They stand still while the view is on no screen.</summary>
    public double Now => _clock is null ? _pausedAt : _clock.Time - _clockOffset;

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
        changed.Refresh(this, _scripts);
        for (int i = first, end = _scripts.Count; i < end; i++)
            _scripts[i].Sync();
        _scripts.RemoveRange(first, _scripts.Count - first);
    }

    public void DestroySoon(GameObject doomed)
    {
        Wake();
        _doomed.Add(doomed);
    }

    public void DestroyAfter(GameObject doomed, double seconds)
    {
        Wake();
        if (!double.IsPositiveInfinity(seconds))
            _doomedLater.Enqueue(doomed, Now + (seconds > 0 ? seconds : 0));
    }

    /// <summary>Destroys what is waiting for it. What OnDestroy dooms in turn waits for the next call.</summary>
    public void DestroyDoomed()
    {
        int count = _doomed.Count;
        if (count == 0)
            return;
        Transform camera = View.Camera.Transform;
        for (int i = 0; i < count; i++)
        {
            GameObject doomed = _doomed[i];
            if (doomed.World is null)
                continue;
            if (camera.IsChildOf(doomed.Transform))
                camera.SetParent(null);
            int first = _scripts.Count;
            doomed.Dismantle(_scripts);
            for (int script = first, end = _scripts.Count; script < end; script++)
                _scripts[script].Destroy();
            _scripts.RemoveRange(first, _scripts.Count - first);
        }

        // Newest first, so that clearing a whole scene finds each object at the end of its list.
        for (int i = count - 1; i >= 0; i--)
        {
            if (_doomed[i].Transform.Parent is null)
                RemoveRoot(_doomed[i]);
            else
                _doomed[i].Transform.Unlink();
        }
        _doomed.RemoveRange(0, count);
    }

    /// <summary>Ends a frame's changes: destroys, moves the camera, and marks what must be painted.</summary>
    public void Prepare()
    {
        while (_doomedLater.TryPeek(out _, out double time) && time <= Now)
            _doomedLater.Dequeue().Destroy();
        DestroyDoomed();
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
        if (_doomedLater.TryPeek(out _, out double next))
            due = Math.Min(due, next);
        if (due < double.PositiveInfinity)
            View.PrepareAfter(new TimeSpan((long)Math.Ceiling((due - now) * TimeSpan.TicksPerSecond)));
    }
}
