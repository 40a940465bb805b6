namespace Toolkit.Scenes;

public sealed partial class Physics
{
    private const int AllLayers = -1;

    /// <summary>
    /// A ray is searched in stretches, the first this long and each twice the last, so a near hit is cheap.
    /// </summary>
    private const float FirstStretch = 64;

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

    private static bool IsIn(int layerMask, Collider collider) => (layerMask & (1 << collider.GameObject.Layer)) != 0;
}
