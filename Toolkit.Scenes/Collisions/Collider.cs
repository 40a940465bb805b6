namespace Toolkit.Scenes;

/// <summary>
/// An object's shape for collisions, in the plane of x and y. It follows its object's position and scale, but stays
/// upright.
/// </summary>
public abstract class Collider : Component
{
    private protected Collider() => Entry = new(this);

    /// <summary>Whether things pass through it, and get OnTriggerEnter in place of OnCollisionEnter.</summary>
    public bool IsTrigger { get; set => SetAndReshape(ref field, value); }

    /// <summary>Where its middle is, in its object's coordinates.</summary>
    public Vector2 Offset { get; set => SetAndReshape(ref field, value); }

    /// <summary>The box round it, in the scene.</summary>
    public Bounds Bounds => Measure().Bounds;

    internal SpatialGrid<Collider>.Entry Entry { get; }

    /// <summary>Its shape in the scene, as it was last indexed.</summary>
    internal RoundedBox Shape { get; private set; }

    /// <summary>Whether it is live and has a real shape.</summary>
    internal bool IsIndexed => Entry.Owner is not null;

    /// <summary>Counts the colliders that joined its scene before it.</summary>
    internal long Id { get; set; }

    /// <summary>Whether it has changed since it was indexed.</summary>
    internal bool IsStale { get; set; }

    /// <summary>Whether it has changed since its contacts were checked.</summary>
    internal bool HasMoved { get; set; }

    /// <summary>The sizes of its object's axes.</summary>
    private protected Vector2 Scale => new(Exact.Length(Transform.ToWorld.X), Exact.Length(Transform.ToWorld.Y));

    private protected Vector2 Center => Exact.Apply(Transform.ToWorld.Flat, Offset);

    internal void Reshape() => Live?.View.Physics.NoteMove(this);

    internal void WakeBody() => GameObject.GetComponent<Rigidbody>()?.Wake();

    internal override void OnMoved() => Reshape();

    /// <summary>Brings <see cref="Shape"/> up to date. False when there is nothing to collide with.</summary>
    internal bool Refresh()
    {
        if (Live is null)
            return false;
        RoundedBox shape = Measure();
        if (!shape.Bounds.IsFinite || shape.Bounds.Size is not { X: > 0, Y: > 0 })
            return false;
        Shape = shape;
        return true;
    }

    /// <summary>The gap to a shape, and the shape's way out. It need be right only when the two are close.</summary>
    internal virtual Touch Separation(in RoundedBox other) => Shape.Separation(other);

    /// <summary>Where a moving shape first touches it, if that is within a distance.</summary>
    internal virtual Touch? Sweep(in RoundedBox mover, Vector2 direction, float distance, float slop) =>
        Shape.Sweep(mover, direction, slop) is { } touch && touch.Distance <= distance ? touch : null;

    internal virtual bool Contains(Vector2 point) => Shape.Separation(new RoundedBox(point, default, 0)).Distance < 0;

    private protected abstract RoundedBox Measure();

    private protected override void OnLiveChanged(World world)
    {
        world.View.Physics.NoteMove(this);
        WakeBody();
    }

    private protected void SetAndReshape<T>(ref T field, T value)
    {
        Live?.Wake();
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;
        field = value;
        if (Live is null)
            return;
        Reshape();
        WakeBody();
    }
}
