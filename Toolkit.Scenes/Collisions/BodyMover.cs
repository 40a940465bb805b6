namespace Toolkit.Scenes;

/// <summary>
/// Takes one body through one step: out of what it overlaps, then along its path from surface to surface.
/// </summary>
internal sealed class BodyMover(ColliderIndex index, Contacts contacts)
{
    /// <summary>A body that meets more surfaces than this in one step stays at the last for the rest of it.</summary>
    private const int MostSurfaces = 8;

    /// <summary>In pixels a second. Drag alone would never bring a body to rest.</summary>
    private const float Stopped = 0.05f;

    /// <summary>The cosine of the steepest slope that counts as ground: 45 degrees, and a little.</summary>
    public const float Ground = 0.7f;

    private readonly List<Collider> _own = [];
    private readonly List<Collider> _overlapped = [];
    private readonly List<(Collider Own, Collider Other, Touch Touch)> _crossed = [];

    /// <summary>How far the body has come in this step. Its transform is set once, at the end.</summary>
    private Vector2 _moved;

    /// <summary>Gives false when the body is at rest.</summary>
    public bool Move(Rigidbody body, Vector2 gravity, float seconds)
    {
        Vector2 start = body.Transform.Position2D;
        if (!float.IsFinite(start.X + start.Y))
            return false;
        index.Refresh();
        _moved = default;
        foreach (ISceneComponent component in body.GameObject.Components)
        {
            if (component is Collider { IsIndexed: true } collider and not TilemapCollider)
                _own.Add(collider);
        }

        LeaveOverlaps();
        Vector2 velocity = Travel(body, body.Velocity / (1 + (float)body.Drag * seconds), gravity, seconds);
        _own.Clear();
        bool stopped = Exact.Length(velocity) < Stopped && (body.Drag > 0 || body.IsGrounded);
        if (stopped || !float.IsFinite(velocity.X + velocity.Y))
            velocity = default;
        body.SetVelocityQuietly(velocity);
        if (float.IsFinite(_moved.X + _moved.Y))
            body.Transform.Position2D = start + _moved;
        return velocity != default || Exact.Length(_moved) > Stopped * seconds;
    }

    private Vector2 Travel(Rigidbody body, Vector2 velocity, Vector2 gravity, float seconds)
    {
        Vector2 up = gravity == default ? Vector2.UnitY : -gravity / Exact.Length(gravity);
        Vector2 pull = gravity;
        body.IsGrounded = false;
        float left = seconds;
        for (int i = 0; i < MostSurfaces && left > 0; i++)
        {
            Vector2 path = (velocity + pull * (left / 2)) * left;
            (float share, Vector2 normal) = Advance(path, velocity);
            velocity += pull * (left * share);
            left *= 1 - share;
            if (normal == default)
                break;
            body.IsGrounded |= Exact.Dot(normal, up) > Ground;

            // A bounce that gravity would undo within a step is no bounce: the body rests on the surface.
            float approach = -Exact.Dot(velocity, normal);
            float pressing = Math.Max(0, -Exact.Dot(pull, normal));
            float rebound = approach * (float)body.Bounciness;
            if (rebound <= pressing * seconds)
            {
                rebound = 0;
                pull += normal * pressing;
            }
            velocity += normal * (approach + rebound);
        }
        return velocity;
    }

    /// <summary>
    /// Goes along a path as far as it is clear. Gives the share gone, and the normal of what stopped it or zero.
    /// </summary>
    private (float Share, Vector2 Normal) Advance(Vector2 path, Vector2 velocity)
    {
        float length = Exact.Length(path);
        if (length is not (> 0 and < float.PositiveInfinity))
            return (1, default);
        Vector2 direction = path / length;
        var stop = new Touch(length, default);
        (Collider Own, Collider Other)? blocked = null;
        bool anyTrigger = false;
        foreach (Collider own in _own)
        {
            RoundedBox shape = ShapeOf(own);
            foreach (Collider other in Along(shape, path))
            {
                anyTrigger |= own != other && (own.IsTrigger || other.IsTrigger);
                if (!Blocks(own, other) || other.Sweep(shape, direction, stop.Distance, RoundedBox.Slop) is not { } touch)
                    continue;
                stop = touch;
                blocked = (own, other);
            }
        }
        if (anyTrigger)
            CrossTriggers(direction, stop.Distance);
        _moved += blocked is null ? path : direction * stop.Distance;
        if (blocked is var (hitter, hit))
        {
            Vector2 theirs = hit.GameObject.GetComponent<Rigidbody>()?.Velocity ?? default;
            Vector2 point = ShapeOf(hitter).EdgePoint(-stop.Normal, hit.Shape.Center);
            contacts.Add(hitter, new Collision(hit, point, stop.Normal, theirs - velocity));
        }
        return (stop.Distance / length, stop.Normal);
    }

    /// <summary>A fast body may be past a trigger by the end of the step, and must still set it off, nearest first.</summary>
    private void CrossTriggers(Vector2 direction, float distance)
    {
        foreach (Collider own in _own)
        {
            RoundedBox shape = ShapeOf(own);
            foreach (Collider other in Along(shape, direction * distance))
            {
                if (!(own.IsTrigger || other.IsTrigger) || !index.CanMeet(own, other))
                    continue;
                if (other.Sweep(shape, direction, distance, RoundedBox.Slop) is { } touch && touch.Distance < distance)
                    _crossed.Add((own, other, touch));
            }
        }
        _crossed.Sort(static (a, b) => (a.Touch.Distance, a.Other.Id).CompareTo((b.Touch.Distance, b.Other.Id)));
        foreach ((Collider own, Collider other, Touch touch) in _crossed)
            contacts.Add(own, new Collision(other, ShapeOf(own).Center, touch.Normal, default));
        _crossed.Clear();
    }

    private void LeaveOverlaps()
    {
        foreach (Collider own in _own)
        {
            foreach (Collider other in Along(ShapeOf(own), default))
            {
                if (Blocks(own, other) && other.Separation(ShapeOf(own)).Distance < -RoundedBox.Slop)
                    _overlapped.Add(other);
            }
            foreach (Collider other in _overlapped)
            {
                if (other.Separation(ShapeOf(own)) is not { Distance: < -RoundedBox.Slop } touch)
                    continue;
                _moved += touch.Normal * RoomToLeave(own, other, touch);
                Vector2 point = ShapeOf(own).EdgePoint(-touch.Normal, other.Shape.Center);
                contacts.Add(own, new Collision(other, point, touch.Normal, default));
            }
            _overlapped.Clear();
        }
    }

    /// <summary>A push stops at a wall. It does not stop at another body, which gives way in its turn.</summary>
    private float RoomToLeave(Collider own, Collider pusher, Touch overlap)
    {
        RoundedBox shape = ShapeOf(own);
        float room = -overlap.Distance;
        foreach (Collider other in Along(shape, overlap.Normal * room))
        {
            if (other != pusher && Blocks(own, other) && other.GetComponent<Rigidbody>() is not { Enabled: true })
                room = other.Sweep(shape, overlap.Normal, room, RoundedBox.Slop)?.Distance ?? room;
        }
        return room;
    }

    private bool Blocks(Collider own, Collider other) =>
        own != other && !own.IsTrigger && !other.IsTrigger && index.CanMeet(own, other);

    private RoundedBox ShapeOf(Collider own) => own.Shape.At(own.Shape.Center + _moved);

    private ReadOnlySpan<Collider> Along(in RoundedBox shape, Vector2 path) =>
        index.Near(shape.Bounds.Union(shape.At(shape.Center + path).Bounds));
}
