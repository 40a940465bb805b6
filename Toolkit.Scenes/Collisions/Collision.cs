namespace Toolkit.Scenes;

/// <summary>A contact, as one of the two objects sees it.</summary>
public readonly struct Collision
{
    internal Collision(Collider collider, Vector2 point, Vector2 normal, Vector2 relativeVelocity)
    {
        Collider = collider;
        Point = point;
        Normal = normal;
        RelativeVelocity = relativeVelocity;
    }

    /// <summary>The other's collider.</summary>
    public Collider Collider { get; }

    /// <summary>The other object.</summary>
    public GameObject GameObject => Collider.GameObject;

    /// <summary>Where they touch, in the scene.</summary>
    public Vector2 Point { get; }

    /// <summary>The direction out of the other's surface, with a length of 1. On a floor it points up.</summary>
    public Vector2 Normal { get; }

    /// <summary>The other's velocity less this one's, just before a body hit. Zero when no body hit.</summary>
    public Vector2 RelativeVelocity { get; }

    /// <summary>The same contact as the other object sees it.</summary>
    internal Collision SeenBy(Collider own) => new(own, Point, -Normal, -RelativeVelocity);
}
