namespace Toolkit.Scenes;

/// <summary>
/// A widget that shows game objects through a camera. It grows to fill its parent, draws over its background, and
/// repaints only where something changed. Its scripts and clock run while it is on a screen.
/// </summary>
public sealed class SceneView : Widget, IInspectable
{
    /// <summary>Creates an empty scene, with the origin in the middle of the view.</summary>
    public SceneView()
    {
        Grow = 1;
        AlignSelf = Alignment.Stretch;
        World = new World(this);
        Camera = new Camera(World);
        Light = new DirectionalLight(World);
        Physics = new Physics(World);
    }

    /// <summary>What the view looks through.</summary>
    public Camera Camera { get; }

    /// <summary>What shades the meshes.</summary>
    public DirectionalLight Light { get; }

    /// <summary>Gravity, layers and ray casts.</summary>
    public Physics Physics { get; }

    /// <summary>The objects that have no parent, oldest first.</summary>
    public IReadOnlyList<GameObject> Objects => World.Roots;

    internal World World { get; }

    /// <summary>Adds a new object with some components, at the origin, and returns it.</summary>
    public GameObject Add(string name, params ReadOnlySpan<ISceneComponent> components) =>
        Add(new GameObject(name, components));

    /// <summary>Adds an object and its children, and returns it. It stays in this scene until it is destroyed.</summary>
    public GameObject Add(GameObject added)
    {
        ArgumentNullException.ThrowIfNull(added);
        if (added.World is not null || added.IsDestroyed || added.Transform.Parent is not null)
            throw new InvalidOperationException(
                $"{added} is in a scene already, has a parent, or was destroyed. Create another.");
        World.Add(added);
        return added;
    }

    /// <summary>
    /// Makes an object with a factory, which stands for Unity's prefab. It is in place before its scripts wake.
    /// </summary>
    /// <param name="factory">Creates a new object each time.</param>
    /// <param name="position">Where it goes: in its parent, if it has one.</param>
    /// <param name="parent">What it goes under; null is the top of the scene.</param>
    public GameObject Instantiate(Func<GameObject> factory, Vector3 position = default, Transform? parent = null)
    {
        ArgumentNullException.ThrowIfNull(factory);
        if (factory() is not { World: null } made)
            throw new InvalidOperationException("The factory gave no new object. Return new GameObject(...) from it.");
        made.Transform.LocalPosition = position;
        if (parent is null)
            return Add(made);
        made.Transform.SetParent(parent, worldPositionStays: false);
        return made;
    }

    /// <summary>The same in a flat scene, with a z of 0.</summary>
    public GameObject Instantiate(Func<GameObject> factory, Vector2 position, Transform? parent = null) =>
        Instantiate(factory, new Vector3(position, 0), parent);

    /// <summary>The first object with a name, active or not. It searches the whole scene, so keep what it finds.</summary>
    public GameObject? Find(string name) => All().FirstOrDefault(found => found.Name == name);

    /// <summary>The first active object with a tag, or null.</summary>
    public GameObject? FindWithTag(string tag) => Tagged(tag).FirstOrDefault();

    /// <summary>Every active object with a tag.</summary>
    public IReadOnlyList<GameObject> FindGameObjectsWithTag(string tag) => [.. Tagged(tag)];

    /// <summary>The first component of a type on an active object, or null.</summary>
    public T? FindFirstObjectByType<T>()
        where T : class =>
        All().Where(found => found.ActiveInHierarchy).Select(found => found.GetComponent<T>()).OfType<T>().FirstOrDefault();

    IEnumerable<InspectorRow> IInspectable.Inspect() => All().Select(Describe);

    internal void PrepareAfter(TimeSpan delay) => RequestPreRender(delay);

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        World.SetClock(Screen!.Time);
        World.Wake();
    }

    /// <inheritdoc/>
    protected override void OnDetached() => World.SetClock(null);

    /// <summary>In a row or column it has only what it grows into. Elsewhere, as a screensaver is, it asks for the screen.</summary>
    protected override Size Measure(Size available) =>
        Parent is Flex || Screen is null
            ? default
            : new Size(Math.Min(available.Width, Screen.Size.Width), Math.Min(available.Height, Screen.Size.Height));

    /// <inheritdoc/>
    protected override void OnPreRender() => World.Prepare();

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas) => World.Renderers.Draw(canvas);

    private static InspectorRow Describe(GameObject described)
    {
        Rect box = default;
        List<string> parts = [];
        foreach (ISceneComponent component in described.Components)
        {
            parts.Add(component.GetType().Name);
            if (component is Renderer renderer)
                box = box.Union(renderer.Shown);
        }
        return new InspectorRow(described.Transform.Depth(), described.Name, string.Join(", ", parts), box);
    }

    private IEnumerable<GameObject> All()
    {
        IEnumerable<GameObject> tops = Camera.Transform.Parent is null ? Objects.Append(Camera.Transform.GameObject) : Objects;
        return tops.SelectMany(top => top.Transform.Subtree()).Where(found => found is { IsDestroyed: false, IsCamera: false });
    }

    private IEnumerable<GameObject> Tagged(string tag) => All().Where(found => found.ActiveInHierarchy && found.Tag == tag);
}
