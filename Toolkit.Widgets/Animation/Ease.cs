namespace Toolkit.Widgets;

/// <summary>How a tween's value moves over its time. In starts slowly, and Out ends slowly.</summary>
public enum Ease
{
    /// <summary>At an even speed.</summary>
    Linear,

    /// <summary>Speeding up gently.</summary>
    InQuad,

    /// <summary>Slowing down gently.</summary>
    OutQuad,

    /// <summary>Speeding up, then slowing down, gently.</summary>
    InOutQuad,

    /// <summary>Speeding up sharply.</summary>
    InCubic,

    /// <summary>Slowing down sharply.</summary>
    OutCubic,

    /// <summary>Speeding up, then slowing down, sharply.</summary>
    InOutCubic,

    /// <summary>Overshooting a little, then coming back.</summary>
    OutBack,

    /// <summary>Bouncing to rest.</summary>
    OutBounce,
}

internal static class Easing
{
    public static double At(this Ease ease, double t) =>
        t <= 0 ? 0
        : t >= 1 ? 1
        : ease switch
        {
            Ease.InQuad => t * t,
            Ease.InCubic => t * t * t,
            Ease.OutQuad => 1 - Ease.InQuad.At(1 - t),
            Ease.OutCubic => 1 - Ease.InCubic.At(1 - t),
            Ease.InOutQuad => Mirrored(Ease.InQuad, t),
            Ease.InOutCubic => Mirrored(Ease.InCubic, t),
            Ease.OutBack => 1 + (t - 1) * (t - 1) * (2.7 * (t - 1) + 1.7),
            Ease.OutBounce => Bounce(2.75 * t),
            _ => t,
        };

    private static double Mirrored(Ease ease, double t) => t < 0.5 ? ease.At(2 * t) / 2 : 1 - ease.At(2 - 2 * t) / 2;

    /// <summary>A fall that takes time 1, then three hops, each half as long as the one before.</summary>
    private static double Bounce(double time)
    {
        double peak = 0,
            half = 1;
        while (time > peak + half && half > 0.125)
            (peak, half) = (peak + 1.5 * half, half / 2);
        return 1 - half * half + (time - peak) * (time - peak);
    }
}
