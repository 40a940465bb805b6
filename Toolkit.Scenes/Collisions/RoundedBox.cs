namespace Toolkit.Scenes;

/// <summary>
/// An upright box grown by a radius. It stands for every shape: a box has no radius, a circle no box, and a ray's tip
/// neither. Two of them touch just when the middle of one is in their sum, so one test serves every pair.
/// </summary>
internal readonly record struct RoundedBox(Vector2 Center, Vector2 Half, float Radius)
{
    /// <summary>
    /// In pixels. Shapes this near are touching, and an overlap this shallow stops nothing,
    /// so a body slides over the joins in a floor and fits a gap of its own size.
    /// </summary>
    public const float Slop = 1f / 32;

    public Bounds Bounds => new Bounds(Center, Center).Expand(Half + new Vector2(Radius));

    public RoundedBox At(Vector2 center) => this with { Center = center };

    /// <summary>The gap between the two, negative when they overlap, and the way out of this one for the other.</summary>
    public Touch Separation(in RoundedBox other)
    {
        Vector2 offset = other.Center - Center;
        Vector2 side = new(offset.X < 0 ? -1 : 1, offset.Y < 0 ? -1 : 1);
        Vector2 past = Vector2.Abs(offset) - Half - other.Half;
        float radius = Radius + other.Radius;
        if (past is { X: > 0, Y: > 0 } && Exact.Length(past) is > 0 and float length)
            return new Touch(length - radius, past * side / length);
        return past.X > past.Y ? new Touch(past.X - radius, new(side.X, 0)) : new Touch(past.Y - radius, new(0, side.Y));
    }

    /// <summary>How far another shape can go along a direction of length 1 before it touches this one.</summary>
    /// <param name="mover">The shape that moves.</param>
    /// <param name="direction">The way it goes.</param>
    /// <param name="slop">How deep it must be heading for the touch to count.</param>
    public Touch? Sweep(in RoundedBox mover, Vector2 direction, float slop)
    {
        Vector2 start = mover.Center - Center;
        float radius = Radius + mover.Radius - slop;
        Vector2 half = Vector2.Max(Half + mover.Half + new Vector2(Math.Min(radius, 0)), default);
        radius = Math.Max(radius, 0);

        Touch now = Separation(mover);
        if (now.Distance < -slop)
            return Exact.Dot(now.Normal, direction) < 0 ? now with { Distance = 0 } : null;
        if (EnterBox(start, direction, half + new Vector2(radius)) is not { } hit)
            return null;
        Vector2 point = start + direction * Math.Max(0, hit.Distance);
        if (radius > 0 && Math.Abs(point.X) > half.X && Math.Abs(point.Y) > half.Y)
        {
            if (EnterCircle(start - Vector2.CopySign(half, point), direction, radius) is not { } corner)
                return null;
            hit = corner;
        }

        // Back out by the slop, to where the true shapes touch.
        float closing = -Exact.Dot(hit.Normal, direction);
        return closing > 0 && hit.Distance > -Slop
            ? hit with { Distance = Math.Max(0, hit.Distance - slop / closing) }
            : null;
    }

    /// <summary>The point of its edge that faces along a normal, nearest to a place.</summary>
    public Vector2 EdgePoint(Vector2 normal, Vector2 near)
    {
        Vector2 inside = Vector2.Min(Vector2.Max(near - Center, -Half), Half);
        Vector2 onBox = new(
            normal.X == 0 ? inside.X : float.CopySign(Half.X, normal.X),
            normal.Y == 0 ? inside.Y : float.CopySign(Half.Y, normal.Y));
        return Center + onBox + normal * Radius;
    }

    private static Touch? EnterBox(Vector2 start, Vector2 direction, Vector2 half)
    {
        (float enterX, float leaveX) = Slab(start.X, direction.X, half.X);
        (float enterY, float leaveY) = Slab(start.Y, direction.Y, half.Y);
        float leave = Math.Min(leaveX, leaveY);
        if (leave <= 0 || Math.Max(enterX, enterY) > leave)
            return null;
        return enterX > enterY
            ? new Touch(enterX, new Vector2(direction.X < 0 ? 1 : -1, 0))
            : new Touch(enterY, new Vector2(0, direction.Y < 0 ? 1 : -1));
    }

    private static (float Enter, float Leave) Slab(float start, float direction, float half)
    {
        if (direction == 0)
            return Math.Abs(start) <= half ? (float.NegativeInfinity, float.PositiveInfinity) : (float.PositiveInfinity, 0);
        float facing = float.CopySign(half, direction);
        return ((-facing - start) / direction, (facing - start) / direction);
    }

    private static Touch? EnterCircle(Vector2 start, Vector2 direction, float radius)
    {
        float miss = Exact.Cross(start, direction);
        float inside = radius * radius - miss * miss;
        if (inside < 0)
            return null;
        float distance = -Exact.Dot(start, direction) - MathF.Sqrt(inside);
        Vector2 point = start + direction * distance;
        return new Touch(distance, point / Exact.Length(point));
    }
}

/// <summary>Where shapes meet: a distance, and the direction out of the one that is in the way.</summary>
internal readonly record struct Touch(float Distance, Vector2 Normal);
