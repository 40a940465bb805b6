namespace Toolkit.Scenes;

/// <summary>
/// A scene's collisions. In each fixed step, after the scripts' FixedUpdate, bodies move and contacts are reported.
/// It steps only while something moves.
/// </summary>
public sealed partial class Physics
{
    internal const int Layers = 32;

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
