namespace Toolkit.Widgets;

/// <summary>A widget's scroll position, which has the widget laid out in each frame until it has come to rest.</summary>
internal sealed class GlidingOffset
{
    private readonly Widget _owner;
    private readonly ScheduledItem _nextFrame;
    private Glide _glide;

    public GlidingOffset(Widget owner)
    {
        _owner = owner;
        _nextFrame = owner.Schedule.Every(TimeSpan.FromTicks(1), LayOutOnce);
        _nextFrame.Pause();
    }

    public long Target => _glide.Target;

    private long Now => _owner.Screen?.Time.UnscaledTicks ?? 0;

    /// <summary>Heads for a target. A move of more than <paramref name="longest"/> jumps.</summary>
    public void MoveTo(long target, int longest) => _glide.MoveTo(target, Now, longest);

    /// <summary>Where it is in this frame. Call it from layout.</summary>
    public long Advance()
    {
        if (_glide.IsMoving(Now))
            _nextFrame.Resume();
        return _glide.At(Now);
    }

    /// <summary>A widget that is hidden is not laid out, and so asks for no more frames.</summary>
    private void LayOutOnce()
    {
        _nextFrame.Pause();
        _owner.MarkDirtyLayout();
    }
}
