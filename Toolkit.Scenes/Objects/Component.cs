namespace Toolkit.Scenes;

/// <summary>
/// A built-in part of a game object, such as a renderer or a collider. For your own logic, derive from
/// <see cref="SceneBehaviour"/>.
/// </summary>
public abstract class Component : ISceneComponent
{
    private bool _removed;

    /// <summary>The object that it belongs to.</summary>
    public GameObject GameObject => Owner ?? throw Errors.NoOwner(this);

    /// <summary>Its object's transform.</summary>
    public Transform Transform => GameObject.Transform;

    /// <summary>Whether it does its work.</summary>
    public bool Enabled
    {
        get;
        set
        {
            Owner?.World?.Wake();
            field = value;
            Sync();
        }
    } = true;

    internal GameObject? Owner { get; private set; }

    /// <summary>Its scene while it is enabled on an active object, and otherwise null.</summary>
    internal World? Live { get; private set; }

    /// <summary>Its object's first component of a type, or null.</summary>
    public T? GetComponent<T>()
        where T : class => GameObject.GetComponent<T>();

    void ISceneComponent.BindTo(GameObject owner) => Owner = Owner is null ? owner : throw Errors.SecondOwner(this, Owner);

    internal void Sync()
    {
        if (Owner?.World is { } scene)
            OnInScene(scene);
        World? world = Enabled && !_removed && Owner is { ActiveInHierarchy: true } ? Owner.World : null;
        if (world == Live)
            return;
        World changed = world ?? Live!;
        Live = world;
        OnLiveChanged(changed);
    }

    internal void Remove()
    {
        _removed = true;
        Sync();
    }

    /// <summary>Called while it is live, when its transform, an ancestor's or its layer changes.</summary>
    internal virtual void OnMoved() { }

    /// <summary>Called while it is live, when its object gains or loses a component.</summary>
    internal virtual void OnSiblingsChanged() { }

    /// <summary>Called when its object is found to be in a scene, even if either is switched off.</summary>
    private protected virtual void OnInScene(World world) { }

    /// <summary>Called when it starts or stops working in a scene. It runs no user code.</summary>
    private protected abstract void OnLiveChanged(World world);
}
