namespace Toolkit.Widgets;

/// <summary>Makes a coroutine wait in scaled time. The loop sleeps meanwhile.</summary>
/// <param name="seconds">How long. Zero, less or NaN waits one frame.</param>
public sealed class WaitForSeconds(double seconds)
{
    internal long Ticks { get; } = ToTicks(seconds);

    internal static long ToTicks(double seconds) => seconds > 0 ? (long)Math.Round(seconds * TimeSpan.TicksPerSecond) : 0;
}

/// <summary>Makes a coroutine wait in unscaled time. The loop sleeps meanwhile.</summary>
/// <param name="seconds">How long. Zero, less or NaN waits one frame.</param>
public sealed class WaitForSecondsRealtime(double seconds)
{
    internal long Ticks { get; } = WaitForSeconds.ToTicks(seconds);
}

/// <summary>Makes a coroutine wait until a condition holds. It is tested every frame from the next.</summary>
/// <param name="condition">The test.</param>
public sealed class WaitUntil(Func<bool> condition)
{
    internal Func<bool> Condition => condition;
}

/// <summary>Makes a coroutine wait while a condition holds. It is tested every frame from the next.</summary>
/// <param name="condition">The test.</param>
public sealed class WaitWhile(Func<bool> condition)
{
    internal Func<bool> Condition => condition;
}

/// <summary>Makes a coroutine wait until the frame is drawn and handed to the display. It does not wait for the bus.</summary>
public sealed class WaitForEndOfFrame;

/// <summary>Makes a coroutine wait until after the next FixedUpdate.</summary>
public sealed class WaitForFixedUpdate;
