namespace Toolkit.Scenes;

/// <summary>
/// A thing in a scene: a <see cref="Scenes.Transform"/>, and components that draw it, collide and run scripts.
/// </summary>
public sealed class GameObject
{
    /// <summary>Replaced and never changed, so that a callback cannot disturb a walk over it.</summary>
    private ISceneComponent[] _components = [];
    private bool _destroyed;

    /// <summary>
    /// Creates an object that is in no scene yet, as a factory for <c>SceneView.Instantiate</c> does.
    /// </summary>
    public GameObject(string name, params ReadOnlySpan<ISceneComponent> components)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Transform = new Transform(this);
        foreach (ISceneComponent component in components)
            AddComponent(component);
    }

    /// <summary>A name for <see cref="SceneView.Find"/> and the inspector.</summary>
    public string Name { get; set; }

    /// <summary>What kind of thing it is, such as "coin".</summary>
    public string? Tag { get; set; }

    /// <summary>A group from 0 to 31, by which collisions and ray casts can be filtered.</summary>
    public int Layer
    {
        get;
        set
        {
            World?.Wake();
            field = Errors.InRange(value, 0, Physics.Layers - 1);
            NotifyMoved();
        }
    }

    /// <summary>Its position, rotation, scale and parent.</summary>
    public Transform Transform { get; }

    /// <summary>The scene that it is in. Null before it is added and once it is destroyed.</summary>
    public SceneView? View => World?.View;

    /// <summary>What <see cref="SetActive"/> last set.</summary>
    public bool ActiveSelf { get; private set; } = true;

    /// <summary>Whether it is in a scene, and it and all its ancestors are active.</summary>
    public bool ActiveInHierarchy { get; private set; }

    /// <summary>Whether it or an ancestor has been destroyed, or will be at the end of this frame.</summary>
    public bool IsDestroyed => _destroyed || (!IsCamera && Transform.Parent?.GameObject.IsDestroyed == true);

    internal World? World { get; private set; }

    /// <summary>The earliest time of its scene for which its destruction has been asked.</summary>
    internal double DestroyTime { get; set; } = double.PositiveInfinity;

    internal ReadOnlySpan<ISceneComponent> Components => _components;

    /// <summary>The camera's object is part of the view: it is not listed, and outlives any parent.</summary>
    internal bool IsCamera { get; init; }

    /// <summary>Adds a component, and returns it.</summary>
    public T AddComponent<T>(T component)
        where T : ISceneComponent
    {
        ArgumentNullException.ThrowIfNull(component);
        World?.Wake();
        component.BindTo(this);

        // A script that destroys itself does not tell its object, so this is where it is let go.
        _components = [.. Array.FindAll(_components, static kept => kept is not SceneBehaviour { IsGone: true }), component];
        (component as Component)?.Sync();
        NotifySiblings();
        (component as SceneBehaviour)?.Sync();
        return component;
    }

    /// <summary>Takes a component off for good, at once.</summary>
    public void RemoveComponent(ISceneComponent component)
    {
        World?.Wake();
        int index = Array.IndexOf(_components, component);
        if (index < 0)
            return;
        _components = [.. _components.AsSpan(0, index), .. _components.AsSpan(index + 1)];
        (component as Component)?.Remove();
        NotifySiblings();
        (component as SceneBehaviour)?.Destroy();
    }

    /// <summary>The first component of a type, or null.</summary>
    public T? GetComponent<T>()
        where T : class
    {
        foreach (ISceneComponent component in _components)
        {
            if (component is T found and not SceneBehaviour { IsGone: true })
                return found;
        }
        return null;
    }

    /// <summary>Adds a new child with some components, and returns the child.</summary>
    public GameObject Add(string name, params ReadOnlySpan<ISceneComponent> components)
    {
        var child = new GameObject(name, components);
        child.Transform.SetParent(Transform, worldPositionStays: false);
        return child;
    }

    /// <summary>Sets its position in its parent, and returns it: <c>view.Add("coin", renderer).At(8, 20)</c>.</summary>
    public GameObject At(double x, double y, double z = 0)
    {
        Transform.LocalPosition = new Vector3((float)x, (float)y, (float)z);
        return this;
    }

    /// <summary>Sets its position in its parent, with a z of 0, and returns it.</summary>
    public GameObject At(Vector2 position) => At(position.X, position.Y);

    /// <summary>Sets its position in its parent, and returns it.</summary>
    public GameObject At(Vector3 position) => At(position.X, position.Y, position.Z);

    /// <summary>
    /// Switches it and its children on or off. While off they do not draw, collide or update, and their coroutines end.
    /// </summary>
    public void SetActive(bool active)
    {
        if (active == ActiveSelf)
            return;
        World?.Wake();
        ActiveSelf = active;
        World?.Refresh(this);
    }

    /// <summary>Destroys it and its children after this frame's updates, and before it is drawn.</summary>
    public void Destroy()
    {
        if (_destroyed || IsCamera)
            return;
        World?.Destruction.Add(this);
        _destroyed = true;
        if (World is null)
            Transform.Unlink();
    }

    /// <summary>Destroys it after some seconds of scaled time. It must be in a scene. The earliest time stands.</summary>
    public void Destroy(double seconds)
    {
        if (_destroyed)
            return;
        if (World is null)
            throw new InvalidOperationException($"{this} is in no scene, so it has no clock. Add it to a SceneView first.");
        World.Destruction.AddLater(this, seconds);
    }

    /// <summary>The type and the name.</summary>
    public override string ToString() => $"GameObject '{Name}'";

    internal void NotifyMoved()
    {
        foreach (ISceneComponent component in _components)
        {
            if (component is Component { Live: not null } live)
                live.OnMoved();
        }
    }

    /// <summary>
    /// Brings it and its children into line with their scene. Scripts are only listed, since they run user code.
    /// </summary>
    internal void Refresh(World world, List<SceneBehaviour> scripts)
    {
        World = world;
        SetLive(ActiveSelf && Transform.Parent?.GameObject.ActiveInHierarchy != false, scripts);
        foreach (Transform child in Transform.ChildSpan)
            child.GameObject.Refresh(world, scripts);
    }

    /// <summary>Takes it and its children out of their scene, and lists the scripts to destroy.</summary>
    internal void Dismantle(List<SceneBehaviour> scripts)
    {
        _destroyed = true;
        SetLive(false, scripts);
        World = null;
        foreach (Transform child in Transform.ChildSpan)
            child.GameObject.Dismantle(scripts);
    }

    private void NotifySiblings()
    {
        foreach (ISceneComponent component in _components)
        {
            if (component is Component { Live: not null } live)
                live.OnSiblingsChanged();
        }
    }

    private void SetLive(bool live, List<SceneBehaviour> scripts)
    {
        ActiveInHierarchy = live;
        foreach (ISceneComponent component in _components)
        {
            if (component is SceneBehaviour script)
                scripts.Add(script);
            else
                ((Component)component).Sync();
        }
    }
}
