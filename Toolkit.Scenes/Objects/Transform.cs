using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>
/// Where an object is, in pixels at a zoom of 1: x runs right, y up and z into the screen. Angles are in degrees.
/// While any part is NaN, or the scale is zero, the object neither draws nor collides.
/// </summary>
public sealed partial class Transform
{
    private Vector3 _position;
    private Quaternion _rotation = Quaternion.Identity;
    private Vector3 _scale = Vector3.One;
    private Affine _local = Affine.Identity;
    private Affine _world;
    private bool _axesAreStale;
    private bool _isStale = true;

    internal Transform(GameObject owner) => GameObject = owner;

    /// <summary>The object that it belongs to.</summary>
    public GameObject GameObject { get; }

    /// <summary>The position in its parent.</summary>
    public Vector3 LocalPosition
    {
        get => _position;
        set
        {
            if (value == _position)
                return;
            Change();
            _position = value;
        }
    }

    /// <summary>The rotation in its parent.</summary>
    public Quaternion LocalRotation
    {
        get => _rotation;
        set
        {
            if (value == _rotation)
                return;
            Change();
            _rotation = value;
            _axesAreStale = true;
        }
    }

    /// <summary>The scale along its own axes. A negative one mirrors it.</summary>
    public Vector3 LocalScale
    {
        get => _scale;
        set
        {
            if (value == _scale)
                return;
            Change();
            _scale = value;
            _axesAreStale = true;
        }
    }

    /// <summary>The position in the scene.</summary>
    public Vector3 Position
    {
        get => Parent is null ? _position : ToWorld.Origin;
        set
        {
            // Under a parent of no size every local position is the same place, so the old one is kept.
            if (Parent is null)
                LocalPosition = value;
            else if (float.IsNormal(Parent.ToWorld.Determinant))
                LocalPosition = Parent.ToWorld.UndoPoint(value);
        }
    }

    /// <summary>The x and y of <see cref="Position"/>. Setting it keeps z.</summary>
    public Vector2 Position2D
    {
        get => Position.Flat();
        set => Position = new Vector3(value, Position.Z);
    }

    /// <summary>The rotation in the scene.</summary>
    public Quaternion Rotation
    {
        get => Parent is null ? _rotation : Exact.Combine(Parent.Rotation, _rotation);
        set => LocalRotation = Parent is null ? value : Exact.Combine(Quaternion.Conjugate(Parent.Rotation), value);
    }

    /// <summary>Where <see cref="Up"/> points in a flat scene: clockwise from twelve o'clock, from -180 to 180.</summary>
    public double Angle
    {
        get => double.Atan2Pi(Up.X, Up.Y) * 180;
        set => Rotation = Exact.Turn(Vector3.UnitZ, -value);
    }

    /// <summary>Its own x axis in the scene, with a length of 1.</summary>
    public Vector3 Right => Axes.X;

    /// <summary>Its own y axis in the scene, with a length of 1.</summary>
    public Vector3 Up => Axes.Y;

    /// <summary>Its own z axis in the scene, with a length of 1.</summary>
    public Vector3 Forward => Axes.Z;

    /// <summary>The rotation alone.</summary>
    internal Affine Axes => Affine.From(default, Rotation, Vector3.One);

    internal ref readonly Affine ToWorld
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_isStale)
                Refresh();
            return ref _world;
        }
    }

    /// <summary>Moves it along the scene's axes. To move it along its own, use <c>Translate(Up * distance)</c>.</summary>
    public void Translate(Vector3 by) => Position += by;

    /// <summary>Moves it along the scene's x and y.</summary>
    public void Translate(Vector2 by) => Position += new Vector3(by, 0);

    /// <summary>Turns it clockwise in a flat scene.</summary>
    public void Rotate(double degrees) => Rotate(Vector3.UnitZ, -degrees);

    /// <summary>
    /// Turns it about its own z, x and y axes, in that order. As in Unity, a turn about z is anticlockwise on the
    /// screen.
    /// </summary>
    public void Rotate(double x, double y, double z)
    {
        if (x != 0 || y != 0 || z != 0)
            LocalRotation = Exact.Combine(_rotation, Exact.Euler(x, y, z));
    }

    /// <summary>Turns it about an axis of its own.</summary>
    public void Rotate(Vector3 axis, double degrees)
    {
        if (degrees != 0)
            LocalRotation = Exact.Combine(_rotation, Exact.Turn(Exact.Unit(axis), degrees));
    }

    /// <summary>Sets <see cref="LocalRotation"/> from turns about z, x and y, in that order.</summary>
    public void SetEulerAngles(double x, double y, double z) => LocalRotation = Exact.Euler(x, y, z);

    /// <summary>Turns it so that <see cref="Forward"/> points at a place, with no roll.</summary>
    public void LookAt(Vector3 target)
    {
        Vector3 toward = target - Position;
        double pitch = double.Atan2Pi(-toward.Y, Exact.Length(new Vector2(toward.X, toward.Z)));
        Rotation = Exact.Euler(pitch * 180, double.Atan2Pi(toward.X, toward.Z) * 180, 0);
    }

    /// <summary>Where a point of its own is in the scene.</summary>
    public Vector3 TransformPoint(Vector3 local) => ToWorld.Point(local);

    /// <summary>Where a point of the scene is in its own coordinates.</summary>
    public Vector3 InverseTransformPoint(Vector3 world) => ToWorld.UndoPoint(world);

    /// <summary>
    /// The position in whole pixels at a zoom. Each step down the hierarchy is rounded by itself,
    /// so that the parts of a slow object keep their distances.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector2 Snapped(float zoom) =>
        Parent is null ? Exact.SnapPosition(_position.Flat() * zoom) : SnappedUnder(Parent, zoom);

    private Vector2 SnappedUnder(Transform parent, float zoom) =>
        parent.Snapped(zoom) + Exact.SnapPosition(parent.ToWorld.Direction(_position).Flat() * zoom);

    /// <summary>Comes before the change, so that a call from the wrong thread alters nothing.</summary>
    private void Change()
    {
        GameObject.World?.Wake();
        MarkStale();
    }

    private void Refresh()
    {
        if (_axesAreStale)
            _local = Affine.From(default, _rotation, _scale);
        _axesAreStale = false;
        _isStale = false;
        if (Parent is null)
        {
            _world = _local;
            _world.Origin = _position;
        }
        else
        {
            _world = Parent.ToWorld.After(_local with { Origin = _position });
        }
    }

    private void MarkStale()
    {
        _isStale = true;
        GameObject.NotifyMoved();
        foreach (Transform child in ChildSpan)
            child.MarkStale();
    }
}
