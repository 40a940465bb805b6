namespace Toolkit.Scenes;

/// <summary>
/// A scene's collisions. In each fixed step, after the scripts' FixedUpdate, bodies move and contacts are reported.
/// It steps only while something moves.
/// </summary>
public sealed class Physics
{
    internal const int Layers = 32;

    private const int AllLayers = -1;

    /// <summary>
    /// A ray is searched in stretches, the first this long and each twice the last, so a near hit is cheap.
    /// </summary>
    private const float FirstStretch = 64;

    private readonly World _world;
    private readonly ColliderIndex _index = new();
    private readonly Contacts _contacts;
    private readonly BodyMover _mover;
    private readonly List<Rigidbody> _awake = [];
    private readonly HashSet<Rigidbody> _bodies = [];
    private Driver? _driver;

    internal Physics(World world)
    {
        _world = world;
        _contacts = new Contacts(_index);
        _mover = new BodyMover(_index, _contacts);
    }

    /// <summary>
    /// The acceleration of every <see cref="Rigidbody"/>, in pixels a second squared. The default is (0, -200).
    /// </summary>
    public Vector2 Gravity
    {
        get;
        set
        {
            if (!float.IsFinite(value.X + value.Y))
                throw new ArgumentOutOfRangeException(nameof(value), $"The gravity is {value}. Use finite numbers.");
            if (value == field)
                return;
            _world.Wake();
            field = value;
            foreach (Rigidbody body in _bodies)
                Wake(body);
        }
    } = new(0, -200);

    /// <summary>Lets the objects of two layers pass through each other unnoticed, or undoes that.</summary>
    public void IgnoreLayerCollision(int layer, int other, bool ignore = true)
    {
        _world.Wake();
        _index.Ignore(
            Errors.InRange(layer, 0, Layers - 1, nameof(layer)),
            Errors.InRange(other, 0, Layers - 1, nameof(other)),
            ignore);
        foreach (Collider collider in _index.Near(Bounds.Everywhere))
            NoteMove(collider);
    }

    /// <summary>
    /// Finds the first collider along a ray. It skips any that the ray starts inside, such as the caster's own.
    /// </summary>
    /// <param name="origin">Where the ray starts.</param>
    /// <param name="direction">The way it goes, of any length.</param>
    /// <param name="hit">What it met.</param>
    /// <param name="maxDistance">How far it goes.</param>
    /// <param name="layerMask">A bit for each <see cref="GameObject.Layer"/> that it can meet.</param>
    /// <param name="hitTriggers">Whether triggers stop it too.</param>
    public bool Raycast(
        Vector2 origin,
        Vector2 direction,
        out RaycastHit hit,
        double maxDistance = double.PositiveInfinity,
        int layerMask = AllLayers,
        bool hitTriggers = false)
    {
        hit = default;
        direction = Exact.Unit(new Vector3(direction, 0)).Flat();
        if (direction == default || !float.IsFinite(origin.X + origin.Y))
            return false;
        var tip = new RoundedBox(origin, default, 0);
        float end = Math.Min((float)maxDistance, Exact.FarthestPixel);
        for (float from = 0, stretch = FirstStretch; from <= end && hit.Collider is null; from += stretch, stretch *= 2)
        {
            // Once a stretch is long enough to search the whole index, there is no gain in stopping short.
            if (stretch > FirstStretch * FirstStretch)
                stretch = Exact.FarthestPixel * 2;
            float reach = Math.Min(from + stretch, end);
            foreach (Collider collider in _index.Near(Bounds.Between(origin + direction * from, origin + direction * reach)))
            {
                if (!IsIn(layerMask, collider) || (collider.IsTrigger && !hitTriggers) || collider.Contains(origin))
                    continue;
                if (collider.Sweep(tip, direction, reach, slop: 0) is not { } touch)
                    continue;
                reach = touch.Distance;
                hit = new RaycastHit(collider, origin + direction * reach, touch);
            }
        }
        return hit.Collider is not null;
    }

    /// <summary>A collider or trigger that overlaps a circle, or null. A radius of 0 tests a point.</summary>
    /// <param name="center">The circle's middle.</param>
    /// <param name="radius">The circle's radius.</param>
    /// <param name="layerMask">A bit for each <see cref="GameObject.Layer"/> to look in.</param>
    public Collider? OverlapCircle(Vector2 center, double radius, int layerMask = AllLayers)
    {
        var circle = new RoundedBox(center, default, (float)radius);
        if (!circle.Bounds.IsFinite)
            return null;
        foreach (Collider collider in _index.Near(circle.Bounds))
        {
            if (IsIn(layerMask, collider) && (collider.Contains(center) || collider.Separation(circle).Distance < 0))
                return collider;
        }
        return null;
    }

    internal void NoteMove(Collider collider)
    {
        _index.MarkStale(collider);
        if (_contacts.NoteMove(collider))
            Run();
    }

    internal void Add(Rigidbody body)
    {
        _bodies.Add(body);
        Wake(body);
    }

    internal void Remove(Rigidbody body) => _bodies.Remove(body);

    /// <summary>Lets go of what has left the scene, as the next step would.</summary>
    internal void DropGone()
    {
        _index.Refresh();
        _contacts.DropGone();
        _awake.RemoveAll(static body => body.GameObject.World is null);
    }

    internal void Wake(Rigidbody body)
    {
        if (body.IsAwake)
            return;
        body.IsAwake = true;
        _awake.Add(body);
        Run();
    }

    private static bool IsIn(int layerMask, Collider collider) => (layerMask & (1 << collider.GameObject.Layer)) != 0;

    private void Run()
    {
        _driver ??= _world.View.AddBehaviour(new Driver(this));
        if (!_driver.Enabled)
            _driver.Enabled = true;
    }

    /// <summary>Gives whether there was anything to do.</summary>
    private bool Step(float seconds)
    {
        bool busy = _awake.Count > 0 || _contacts.IsBusy;

        // A body that moves wakes the bodies among its children. They join the end, and move in the next step.
        int count = _awake.Count;
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            Rigidbody body = _awake[i];
            body.IsAwake = body.Live is not null && _mover.Move(body, Gravity * (float)body.GravityScale, seconds);
            if (body.IsAwake)
                _awake[kept++] = body;
        }
        _awake.RemoveRange(kept, count - kept);

        _contacts.Update();
        _contacts.Report();
        _world.Destruction.Run();
        return busy;
    }

    private sealed class Driver(Physics physics) : Behaviour
    {
        /// <summary>
        /// Stopping would restart the fixed clock, so it outlasts the gaps between moves that are made in Update.
        /// </summary>
        private const int IdleSteps = 8;

        private int _idle;

        protected override int ExecutionOrder => int.MaxValue;

        protected override void FixedUpdate()
        {
            _idle = physics.Step((float)Time.DeltaTime) ? 0 : _idle + 1;
            if (_idle < IdleSteps)
                return;
            _idle = 0;
            Enabled = false;
        }
    }
}
