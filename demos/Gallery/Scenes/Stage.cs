using Toolkit.Hosting;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>What a scene runs on: its screen, and a real or a sample machine.</summary>
internal sealed record Stage(Screen Screen, bool Live)
{
    public IMachine Machine { get; } = Live ? new ThisMachine() : new SampleMachine(() => Screen.Time.Time);

    /// <summary>Shows a reading every second. A real one is read off the screen's thread, since it can block.</summary>
    public void Watch<T>(Widget widget, Func<T> read, Action<T> show)
    {
        if (Live)
            widget.Poll(TimeSpan.FromSeconds(1), read, show);
        else
            widget.Schedule.Every(TimeSpan.FromSeconds(1), () => show(read()));
    }
}
