namespace Toolkit.Scenes;

/// <summary>Where a ray met a collider.</summary>
public readonly struct RaycastHit
{
    internal RaycastHit(Collider collider, Vector2 point, Touch touch)
    {
        Collider = collider;
        Point = point;
        Normal = touch.Normal;
        Distance = touch.Distance;
    }

    /// <summary>What it met.</summary>
    public Collider Collider { get; }

    /// <summary>Where, in the scene.</summary>
    public Vector2 Point { get; }

    /// <summary>The direction out of the surface, with a length of 1.</summary>
    public Vector2 Normal { get; }

    /// <summary>How far from the ray's origin.</summary>
    public float Distance { get; }
}
