namespace Toolkit.Scenes;

/// <summary>
/// Moves its object in each fixed step. The object's colliders stop at solid ones, slide along them and bounce off them,
/// at any speed. It has no mass or spin, and pushes nothing. At rest it sleeps, and costs no frames.
/// </summary>
public sealed class Rigidbody : Component
{
    private Vector2 _velocity;

    /// <summary>Pixels a second. A value that is not finite counts as zero.</summary>
    public Vector2 Velocity
    {
        get => _velocity;
        set => SetAndWake(ref _velocity, float.IsFinite(value.X + value.Y) ? value : default);
    }

    /// <summary>How much of <see cref="Physics.Gravity"/> it feels.</summary>
    public double GravityScale { get; set => SetAndWake(ref field, Errors.InRange(value, -1e6, 1e6)); } = 1;

    /// <summary>The share of its speed into a surface that it keeps, from 0 to 1.</summary>
    public double Bounciness { get; set => field = Errors.InRange(value, 0, 1); }

    /// <summary>How fast it slows by itself: at 1 it loses about two thirds of its speed in a second.</summary>
    public double Drag { get; set => field = Errors.InRange(value, 0, 1e6); }

    /// <summary>Whether in its last step it met a surface that faces against gravity.</summary>
    public bool IsGrounded { get; internal set; }

    internal bool IsAwake { get; set; }

    internal void Wake() => Live?.View.Physics.Wake(this);

    internal void SetVelocityQuietly(Vector2 velocity) => _velocity = velocity;

    internal override void OnMoved() => Wake();

    private protected override void OnLiveChanged(World world)
    {
        IsGrounded = false;
        if (Live is null)
            world.View.Physics.Remove(this);
        else
            world.View.Physics.Add(this);
    }

    private void SetAndWake<T>(ref T field, T value)
    {
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;
        Live?.Wake();
        field = value;
        Wake();
    }
}
