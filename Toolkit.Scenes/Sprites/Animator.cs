namespace Toolkit.Scenes;

/// <summary>
/// Plays named clips on its object's <see cref="SpriteRenderer"/>, in scaled time. The first clip plays at the start.
/// The loop sleeps between frames, and an animation that is out of view wakes nobody.
/// </summary>
public sealed class Animator : Component
{
    private readonly AnimationClip[] _clips;
    private SpriteRenderer? _target;

    /// <summary>How far into the clip it was at <see cref="_since"/>.</summary>
    private double _position;
    private double _since;

    /// <summary>Creates an animator with at least one clip.</summary>
    public Animator(params IEnumerable<AnimationClip> clips)
    {
        _clips = [.. clips];
        if (_clips.Length == 0)
            throw new ArgumentException("An animator needs at least one clip.", nameof(clips));
        Clip = _clips[0];
    }

    /// <summary>The clip that is playing, or that played last.</summary>
    public AnimationClip Clip { get; private set; }

    /// <summary>How fast it plays, from 0 (paused) to 100.</summary>
    public double Speed
    {
        get;
        set
        {
            Errors.InRange(value, 0, 100);
            if (value == field)
                return;
            Seek(Position);
            field = value;
        }
    } = 1;

    /// <summary>False once the clip has played its <see cref="AnimationClip.PlayCount"/> times.</summary>
    public bool IsPlaying => Clip.PlayCount == 0 || Position < Clip.PlayCount * Clip.Duration.TotalSeconds;

    private double Position => Live is { } world ? PositionAt(world.Now) : _position;

    /// <summary>
    /// Starts a clip from its first frame. If that clip is still playing, it just goes on, so Update can call this.
    /// </summary>
    public void Play(string name)
    {
        if (Clip.Name == name && IsPlaying)
            return;
        foreach (AnimationClip clip in _clips)
        {
            if (clip.Name != name)
                continue;
            Seek(0);
            Clip = clip;
            return;
        }
        string names = string.Join(", ", _clips.Select(static clip => clip.Name));
        throw new ArgumentException($"There is no clip '{name}'. Use one of: {names}.", nameof(name));
    }

    /// <summary>The picture at a time, and the time of the next.</summary>
    internal (Sprite Sprite, double Due) Sample(double now)
    {
        (Sprite sprite, double remaining) = Clip.At(PositionAt(now));
        return (sprite, now + remaining / Speed);
    }

    internal override void OnSiblingsChanged()
    {
        SpriteRenderer? target = Live is null ? null : GameObject.GetComponent<SpriteRenderer>();
        if (target != _target && _target?.Animator == this)
            _target.Animator = null;
        _target = target;
        _target?.Animator = this;
    }

    private protected override void OnLiveChanged(World world)
    {
        if (Live is null)
            _position = PositionAt(world.Now);
        _since = world.Now;
        OnSiblingsChanged();
    }

    private double PositionAt(double now) => _position + (now - _since) * Speed;

    private void Seek(double position)
    {
        _target?.Restart();
        _position = position;
        _since = Live?.Now ?? 0;
    }
}
