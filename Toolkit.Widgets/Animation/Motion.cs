namespace Toolkit.Widgets;

/// <summary>
/// Steps that move a value towards a target that may itself move, for use in Update. They are exact for any step, so
/// the frame rate does not change the path. A target that is not finite leaves the value where it is.
/// </summary>
public static class Motion
{
    /// <summary>Moves at an even speed, by at most <paramref name="maxDelta"/>.</summary>
    public static double MoveTowards(double current, double target, double maxDelta)
    {
        if (!double.IsFinite(target) || !(maxDelta > 0))
            return current;
        return Math.Abs(target - current) > maxDelta && double.IsFinite(current)
            ? current + Math.CopySign(maxDelta, target - current)
            : target;
    }

    /// <summary>Eases towards the target and never passes it, as Unity's Mathf.SmoothDamp does.</summary>
    /// <param name="current">The value now.</param>
    /// <param name="target">Where it is going.</param>
    /// <param name="velocity">Its speed a second. Keep it between calls, starting from 0.</param>
    /// <param name="smoothTime">About how many seconds it lags behind a moving target.</param>
    /// <param name="deltaTime">The seconds since the last call.</param>
    public static double SmoothDamp(double current, double target, ref double velocity, double smoothTime, double deltaTime)
    {
        double next = Spring(current, target, ref velocity, 1 / (Math.PI * Math.Max(smoothTime, 1e-6)), 1, deltaTime);
        if (!double.IsFinite(target) || (target - current) * (target - next) > 0 || !(deltaTime > 0))
            return next;
        velocity = 0;
        return target;
    }

    /// <summary>Moves as a weight on a spring does.</summary>
    /// <param name="current">The value now.</param>
    /// <param name="target">Where it comes to rest.</param>
    /// <param name="velocity">Its speed a second. Keep it between calls, starting from 0.</param>
    /// <param name="frequency">The swings a second that it would make with no damping.</param>
    /// <param name="damping">0 swings for ever, 1 is the quickest that does not swing, and more creeps.</param>
    /// <param name="deltaTime">The seconds since the last call.</param>
    public static double Spring(double current, double target, ref double velocity, double frequency, double damping, double deltaTime)
    {
        if (!double.IsFinite(target) || !(deltaTime > 0))
            return current;
        double omega = Math.Tau * frequency;
        double decay = Math.Max(0, damping) * omega;
        (double even, double odd) = FreeSwing(omega, decay, deltaTime);
        double offset = current - target;
        double next = target + offset * even + (velocity + decay * offset) * odd;
        velocity = velocity * even - (decay * velocity + omega * omega * offset) * odd;
        if (double.IsFinite(next) && double.IsFinite(velocity))
            return next;

        // One bad reading must not spoil the value for good.
        velocity = 0;
        return target;
    }

    /// <summary>The two solutions of the damped oscillator: with cos, and with sin over its frequency, or their like.</summary>
    private static (double Even, double Odd) FreeSwing(double omega, double decay, double time)
    {
        double square = omega * omega - decay * decay;
        double rate = Math.Sqrt(Math.Abs(square));
        double fade = Math.Exp(-decay * time);
        if (rate * time < 1e-6)
            return (fade, fade * time);
        if (square > 0)
            return (fade * Math.Cos(rate * time), fade * Math.Sin(rate * time) / rate);
        double slow = Math.Exp((rate - decay) * time);
        double fast = Math.Exp((-rate - decay) * time);
        return ((slow + fast) / 2, (slow - fast) / (2 * rate));
    }
}
