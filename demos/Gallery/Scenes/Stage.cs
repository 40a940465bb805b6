using MachineInfo;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>What a scene needs to know about its panel.</summary>
internal sealed record Stage(Screen Screen, bool Live)
{
    /// <summary>Like 72x40.</summary>
    public bool Tiny => Screen.Size.Width < 90;

    /// <summary>Like 256x32.</summary>
    public bool Wide => Screen.Size.Width > 3 * Screen.Size.Height;

    /// <summary>Like 96x96 and 128x128.</summary>
    public bool Tall => Screen.Size.Height >= 90;

    /// <summary>Whether there is height to spare for a header.</summary>
    public bool Roomy => Screen.Size.Height >= 48;

    public Font Font => Tiny ? Font.Tiny : Font.Normal;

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
