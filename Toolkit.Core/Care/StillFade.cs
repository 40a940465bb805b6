namespace Toolkit.Core;

/// <summary>The brightness of a picture that has stood still: full at first, and then down in steps too small to catch the eye.</summary>
internal static class StillFade
{
    private const int Steps = 30;
    private const long StepTime = TimeSpan.TicksPerSecond;

    /// <param name="policy">Says when the fade begins and where it ends.</param>
    /// <param name="stillFor">The time since the last large change or activity.</param>
    /// <param name="wait">The time until the next step, or <see cref="Uptime.Never"/>.</param>
    public static double Brightness(CarePolicy policy, long stillFor, out long wait)
    {
        wait = Uptime.Never;
        if (policy.FadeAfter is not { } after)
            return 1;
        long fading = stillFor - after.Ticks;
        if (fading < 0)
        {
            wait = -fading;
            return 1;
        }
        long step = Math.Min(Steps, fading / StepTime + 1);
        if (step < Steps)
            wait = StepTime - fading % StepTime;

        // Equal ratios look like equal steps.
        return Math.Pow(policy.FadeTo, (double)step / Steps);
    }
}
