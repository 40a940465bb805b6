namespace Toolkit.Scenes;

/// <summary>The objects of a scene that are to be destroyed: at the end of this frame, or at a time.</summary>
internal sealed class Destruction(World world)
{
    /// <summary>Up to this many objects that have gone may still be held, so that they are let go in batches.</summary>
    private const int Batch = 256;

    private readonly List<GameObject> _doomed = [];
    private readonly PriorityQueue<GameObject, double> _later = new();
    private readonly List<(GameObject, double)> _kept = [];
    private readonly List<SceneBehaviour> _scripts = [];
    private int _weedAt = Batch;
    private bool _running;

    /// <summary>The scene's time at which the next delayed one is due.</summary>
    public double NextDue => _later.TryPeek(out _, out double time) ? time : double.PositiveInfinity;

    public bool HasBacklog => _doomed.Count >= Batch;

    public void Add(GameObject doomed)
    {
        world.Wake();
        _doomed.Add(doomed);
    }

    public void AddLater(GameObject doomed, double seconds)
    {
        world.Wake();
        double time = world.Now + (seconds > 0 ? seconds : 0);
        if (time >= doomed.DestroyTime)
            return;
        doomed.DestroyTime = time;
        _later.Enqueue(doomed, time);
        if (_later.Count >= _weedAt)
            Weed();
    }

    public void DoomWhatIsDue()
    {
        while (NextDue <= world.Now)
            _later.Dequeue().Destroy();
    }

    /// <summary>Destroys what is waiting for it. What OnDestroy dooms in turn waits for the next call.</summary>
    public void Run()
    {
        int count = _doomed.Count;
        if (count == 0 || _running)
            return;
        _running = true;
        try
        {
            for (int i = 0; i < count; i++)
                Dismantle(_doomed[i]);
        }
        finally
        {
            _running = false;
        }

        // Newest first, so that clearing a whole scene finds each object at the end of its list.
        for (int i = count - 1; i >= 0; i--)
        {
            if (_doomed[i].Transform.Parent is null)
                world.RemoveRoot(_doomed[i]);
            else
                _doomed[i].Transform.Unlink();
        }
        _doomed.RemoveRange(0, count);

        // The lists of what has changed are emptied by frames and fixed steps, which may not come for months.
        if (world.IsStopped)
        {
            world.Renderers.DropGone();
            world.View.Physics.DropGone();
        }
    }

    private void Dismantle(GameObject doomed)
    {
        if (doomed.World is null)
            return;
        Transform camera = world.View.Camera.Transform;
        if (camera.IsChildOf(doomed.Transform))
            camera.SetParent(null);
        doomed.Dismantle(_scripts);
        foreach (SceneBehaviour script in _scripts)
            script.Destroy();
        _scripts.Clear();
    }

    /// <summary>Drops the times of objects that have gone already, or that were given an earlier one.</summary>
    private void Weed()
    {
        foreach ((GameObject doomed, double time) in _later.UnorderedItems)
        {
            if (doomed.World is not null && time == doomed.DestroyTime)
                _kept.Add((doomed, time));
        }
        _later.Clear();
        _later.EnqueueRange(_kept);
        _weedAt = Math.Max(Batch, 2 * _kept.Count);
        _kept.Clear();
    }
}
