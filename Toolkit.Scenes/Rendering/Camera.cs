namespace Toolkit.Scenes;

/// <summary>
/// What a <see cref="SceneView"/> looks through. Its position shows in the middle of the view.
/// It starts orthographic at (0, 0, -100), looking along z, with one unit to a pixel.
/// </summary>
public sealed class Camera
{
    private readonly World _world;
    private CameraFollow? _follow;
    private CameraShake _shake;
    private Vector2 _thrown;

    internal Camera(World world)
    {
        _world = world;
        Transform = new GameObject("Camera") { IsCamera = true }.At(0, 0, -100).Transform;
        world.Add(Transform.GameObject);
    }

    /// <summary>Where it is and which way it looks. It can be given a parent.</summary>
    public Transform Transform { get; }

    /// <summary>Whether things keep their size at any distance. False gives perspective.</summary>
    public bool Orthographic { get; set => Set(ref field, value); } = true;

    /// <summary>How much it enlarges. Whole numbers keep sprites crisp.</summary>
    public double Zoom { get; set => Set(ref field, Errors.InRange(value, 1e-6, 1e6)); } = 1;

    /// <summary>In perspective, the degrees across the view's shorter side.</summary>
    public double FieldOfView { get; set => Set(ref field, Errors.InRange(value, 1, 179)); } = 60;

    /// <summary>In perspective, the distance at which nearer things are cut off.</summary>
    public double NearClipPlane { get; set => Set(ref field, Errors.InRange(value, 1e-9, 1e9)); } = 0.3;

    /// <summary>
    /// The part of a flat scene that the view must stay inside. If the view is the larger, it is centred on it.
    /// </summary>
    public Bounds? Bounds
    {
        get;
        set => Set(ref field, value is { } box ? new Bounds(Errors.NotNaN(box.Min), Errors.NotNaN(box.Max)) : null);
    }

    /// <summary>
    /// The view's size in pixels. Until the view is first laid out, as it is in Start, this is the screen's.
    /// </summary>
    public Size PixelSize =>
        _world.View is { Bounds.IsEmpty: true, Screen: { } screen } ? screen.Size : _world.View.ContentSize;

    /// <summary>Keeps an object in the middle of the view, by moving along x and y after each frame's updates.</summary>
    /// <param name="target">The object, or null to stop.</param>
    /// <param name="smoothTime">The seconds in which the camera makes up most of the distance. Zero is rigid.</param>
    /// <param name="deadZone">
    /// The size of a box in which the object moves with no move of the camera, which spares the bus.
    /// </param>
    /// <param name="offset">Where to look, from the object.</param>
    public void Follow(GameObject? target, double smoothTime = 0, Vector2 deadZone = default, Vector2 offset = default)
    {
        Errors.InRange(smoothTime, 0, 3600, nameof(smoothTime));
        Errors.NotNaN(deadZone, nameof(deadZone));
        Errors.NotNaN(offset, nameof(offset));
        _world.Wake();
        _follow = target is null ? null : new CameraFollow(target, smoothTime, Vector2.Abs(deadZone), offset);
    }

    /// <summary>Throws the picture about by whole pixels, less and less. It is the same shake every time.</summary>
    /// <param name="pixels">The furthest throw.</param>
    /// <param name="seconds">How long it lasts, in scaled time.</param>
    public void Shake(double pixels, double seconds)
    {
        _world.Wake();
        Errors.InRange(pixels, 0, Surface.MaxSide, nameof(pixels));
        _shake = new CameraShake(_world.Now, Errors.InRange(seconds, 0, 3600, nameof(seconds)), (float)pixels);
    }

    /// <summary>
    /// Switches to perspective, and backs away from a ball until it just fits the view. The direction stays.
    /// </summary>
    public void Frame(Vector3 center, double radius)
    {
        float distance = (float)Errors.InRange(radius, 1e-6, 1e9, nameof(radius)) / Exact.SinCos(FieldOfView / 2).Sin;
        Orthographic = false;
        Zoom = 1;
        NearClipPlane = distance / 100;
        Transform.Position = center - Transform.Forward * distance;
    }

    /// <summary>
    /// Where a point of the scene shows, in pixels from the view's top left. NaN when it is behind the camera.
    /// </summary>
    public Vector2 WorldToScreenPoint(Vector3 point) => GetViewpoint().Project(point, Vector2.One).Point;

    /// <summary>The point of the scene that shows at a place in the view, at a distance in front of the camera.</summary>
    public Vector3 ScreenToWorldPoint(Vector2 point, double distance = 100)
    {
        Viewpoint view = GetViewpoint();
        Vector2 fromAxis = (point - view.Center) * new Vector2(1, -1);
        return view.Pose.Point(new Vector3(fromAxis * (Orthographic ? 1 / Zoom : distance / view.Focal), (float)distance));
    }

    /// <summary>Follows, confines and shakes. Gives the time at which it next needs a frame.</summary>
    internal double Advance(double now)
    {
        if (_follow is { Target.IsDestroyed: true })
            _follow = null;
        if (_follow is not null)
            Transform.Position2D = _follow.Advance(this, now);
        else if (Bounds is not null)
            Transform.Position2D = Confine(Transform.Position2D);

        _thrown = _shake.At(now);
        return _shake.IsOn(now) || _follow is { IsMoving: true } ? Math.BitIncrement(now) : double.PositiveInfinity;
    }

    /// <summary>The nearest position at which the view is inside <see cref="Bounds"/>.</summary>
    internal Vector2 Confine(Vector2 position)
    {
        if (Bounds is not { } bounds)
            return position;
        (int width, int height) = PixelSize;
        Vector2 least = bounds.Min + new Vector2(width / 2, height - height / 2) / Zoom;
        Vector2 most = bounds.Max - new Vector2(width - width / 2, height / 2) / Zoom;
        return new Vector2(Within(position.X, least.X, most.X), Within(position.Y, least.Y, most.Y));

        static float Within(float value, float least, float most) =>
            least <= most ? Math.Clamp(value, least, most) : (least + most) / 2;
    }

    internal Viewpoint GetViewpoint()
    {
        Size size = PixelSize;
        float focal = 0;
        if (!Orthographic)
        {
            (float sin, float cos) = Exact.SinCos(FieldOfView / 2);
            focal = (float)Zoom * Math.Max(1, Math.Min(size.Width, size.Height)) / 2 * cos / sin;
        }
        Affine pose = Transform.Rotation.IsIdentity ? Affine.Identity : Transform.Axes;
        pose.Origin = Transform.Position;
        return new Viewpoint(size, _world.View.Screen?.Levels ?? 2, pose, (float)Zoom, focal, (float)NearClipPlane, _thrown);
    }

    private void Set<T>(ref T field, T value)
    {
        _world.Wake();
        field = value;
    }
}
