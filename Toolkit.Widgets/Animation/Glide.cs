namespace Toolkit.Widgets;

/// <summary>A scroll position that eases to its target. It is a function of time, so it needs no tween and allocates nothing.</summary>
internal struct Glide
{
    private const long Duration = 120 * TimeSpan.TicksPerMillisecond;

    private long _from;
    private long _end;

    public long Target { get; private set; }

    public readonly bool IsMoving(long now) => now < _end;

    public readonly long At(long now) =>
        IsMoving(now) ? (long)Math.Round(double.Lerp(_from, Target, Ease.OutQuad.At(1 - (double)(_end - now) / Duration))) : Target;

    /// <summary>Heads for a target. A move of more than <paramref name="longest"/> jumps, since gliding that far is a blur.</summary>
    public void MoveTo(long target, long now, int longest)
    {
        if (target == Target)
            return;
        (_from, Target) = (At(now), target);
        _end = Math.Abs(target - _from) > longest ? 0 : now + Duration;
    }
}
