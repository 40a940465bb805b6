using Toolkit.Scenes;

namespace Toolkit.Probe;

/// <summary>
/// A game that plays for a few seconds at a time, and is paused in between. Through a rest it is sometimes off the screen.
/// </summary>
internal sealed class SceneSubject : Subject
{
    private readonly SceneView _view = new() { Focusable = true };
    private readonly Shaft _shaft;

    public SceneSubject(Rig rig)
        : base(rig)
    {
        _shaft = new Shaft(_view, rig);
        rig.Tester.Root.Add(_view);
    }

    public override TimeSpan LongestRest => TimeSpan.FromHours(4);

    /// <summary>It plays at the start and the end of a long wait, so that faults begin and recoveries are checked in motion.</summary>
    public override void Advance(TimeSpan time)
    {
        TimeSpan ends = TimeSpan.FromSeconds(Math.Min(time.TotalSeconds / 2, 1));
        _shaft.IsPlaying = true;
        base.Advance(ends);
        if (time > 2 * ends)
        {
            _shaft.IsPlaying = false;
            base.Advance(time - 2 * ends);
            _shaft.IsPlaying = true;
        }
        base.Advance(ends);
    }

    public override void Disturb()
    {
        if (Rig.OneIn(10))
        {
            Rig.Screen.Time.TimeScale = Rig.OneIn(2) ? 1 : 0.5 + Rig.Random.NextDouble();
            _view.Camera.Zoom = Rig.OneIn(4) ? 1.5f : 1;
        }

        // A recovery repaints the whole panel, so it would hide damage that the scene failed to mark.
        Rig.Screen.Care.Wake();
        GlassCheck.IsFresh(Rig.Tester, "play");
        _shaft.CheckBooks();
    }

    public override void Rest(TimeSpan time)
    {
        bool leaves = Rig.OneIn(2);
        _shaft.IsPlaying = false;
        if (leaves)
            _view.RemoveFromParent();
        base.Advance(time);
        if (leaves)
            Rig.Tester.Root.Add(_view);
    }

    /// <summary>It must be as lively at the end as at the start.</summary>
    public override void Finish()
    {
        Dictionary<string, int> before = new(Rig.Tally);
        using IDisposable awake = Rig.Screen.Care.KeepAwake();
        _shaft.IsPlaying = true;
        base.Advance(TimeSpan.FromMinutes(1));
        foreach (string sign in Shaft.SignsOfLife)
            SoakFailure.Unless(Rig.Tally.GetValueOrDefault(sign) > before.GetValueOrDefault(sign), $"The last minute had no {sign}.");
    }
}
