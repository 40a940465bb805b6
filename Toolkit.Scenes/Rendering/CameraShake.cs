namespace Toolkit.Scenes;

/// <summary>A shake that dies away. Its throw depends only on the time, so it is the same at any frame rate.</summary>
internal readonly record struct CameraShake(double Start, double Seconds, float Pixels)
{
    private const double ThrowsPerSecond = 30;

    /// <summary>In degrees. Its steps never throw twice the same way.</summary>
    private const double GoldenAngle = 137.5;

    public bool IsOn(double now) => now - Start < Seconds;

    /// <summary>The whole pixels by which the picture is thrown.</summary>
    public Vector2 At(double now)
    {
        if (!IsOn(now))
            return default;
        double elapsed = now - Start;
        (float sin, float cos) = Exact.SinCos(Math.Round(elapsed * ThrowsPerSecond) * GoldenAngle);
        return Exact.Snap(new Vector2(sin, cos) * (Pixels * (float)(1 - elapsed / Seconds)));
    }
}
