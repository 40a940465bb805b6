namespace Toolkit.Scenes;

/// <summary>Moves a camera after an object, in whole pixels that make neither the object nor the scenery shimmer.</summary>
internal sealed class CameraFollow(GameObject target, double smoothTime, Vector2 deadZone, Vector2 offset)
{
    /// <summary>In pixels. Nearer than this to its goal, the camera arrives, and the loop can sleep.</summary>
    private const float Arrived = 0.25f;

    /// <summary>After this many time constants, 95% of the distance is gone.</summary>
    private const double TimeConstants = 3;

    /// <summary>Where the camera would be if it were not held to whole pixels.</summary>
    private Vector2 _exact;
    private Vector2? _lastGiven;
    private double _lastTime;

    public GameObject Target => target;

    public bool IsMoving { get; private set; }

    public Vector2 Advance(Camera camera, double now)
    {
        Vector2 shown = camera.Transform.Position2D;
        Vector2 subject = target.Transform.Position2D;
        Vector2 aim = subject + offset;
        if (!float.IsFinite(aim.X + aim.Y))
        {
            IsMoving = false;
            return shown;
        }

        // The program may have moved the camera itself.
        bool restarted = shown != _lastGiven;
        if (restarted)
            _exact = float.IsFinite(shown.X + shown.Y) ? shown : aim;
        Vector2 before = _exact;
        Vector2 free = Vector2.Min(Vector2.Max(_exact, aim - deadZone / 2), aim + deadZone / 2);
        Vector2 goal = camera.Confine(free);
        float zoom = (float)camera.Zoom;
        Approach(goal, zoom, now);
        _exact = camera.Confine(_exact);

        // Rounding the distance to the object, and not the position, holds the object still in the view.
        Vector2 stepped = (target.Transform.Snapped(zoom) - Exact.Snap((subject - _exact) * zoom)) / zoom;
        if (!restarted)
            stepped = new Vector2(
                Onward(shown.X, stepped.X, _exact.X - before.X), Onward(shown.Y, stepped.Y, _exact.Y - before.Y));
        _lastGiven = camera.Confine(stepped);
        return _lastGiven.Value;
    }

    /// <summary>Rounding must never step the scenery against the camera's real motion.</summary>
    private static float Onward(float from, float to, float motion) => (to - from) * motion > 0 ? to : from;

    private void Approach(Vector2 goal, float zoom, double now)
    {
        double elapsed = IsMoving ? now - _lastTime : 0;
        _lastTime = now;
        IsMoving = smoothTime > 0 && Exact.Length(goal - _exact) * zoom > Arrived;
        _exact = IsMoving ? goal + (_exact - goal) * (float)Math.Exp(-TimeConstants * elapsed / smoothTime) : goal;
    }
}
