using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>Now playing: a marquee, a progress bar and level meters. Submit pauses.</summary>
internal static class PlayerScene
{
    private const double Length = 214;

    private static readonly Theme Rules = Theme.Empty
        .When(Tiny, Selector.Class("meters"), new() { Gap = 1 })
        .When(Tall, Selector.Of<Column>(), new() { Gap = 3 })
        .When(Wide, Page, new() { Direction = FlexDirection.Row, Gap = 8 })
        .When(Wide, Selector.Class("track"), new() { Grow = 2, Gap = 0 });

    public static Widget Build(Stage stage)
    {
        var title = new Label("Clair de lune, from Suite bergamasque, L. 75") { Overflow = TextOverflow.Marquee, Classes = "title" };
        var state = new Icon(Icons.Play);
        var time = new Label();
        var progress = new ProgressBar { Grow = 1, Maximum = Length };
        var meters = new Row(gap: 2, grow: 1).As("meters");
        LevelMeter[] bands = [.. Enumerable.Range(0, 12).Select(_ => meters.Add(new LevelMeter { Grow = 1 }))];
        Widget player = new Column(gap: 1)
        {
            new Column { title, new Label("Claude Debussy"), new Row(gap: 3) { state, progress, time } }.As("track"),
            meters,
        }.StyledBy(Rules);

        double position = 47;
        ScheduledItem playing = player.Schedule.Every(TimeSpan.FromMilliseconds(80), () =>
        {
            progress.Value = position = (position + 0.08) % Length;
            time.SetText($"{(int)position / 60}:{(int)position % 60:00}");
            for (int i = 0; i < bands.Length; i++)
                bands[i].Value = 0.62 - 0.02 * i + 0.22 * Math.Sin(position * (2 + i % 5) + i) + 0.14 * Math.Sin(position * 7 + 3 * i);
        });

        player.Focusable = true;
        player.Input += input =>
        {
            if (input.Key != InputKey.Submit)
                return;
            state.Sprite = state.Sprite == Icons.Play ? Icons.Pause : Icons.Play;
            if (state.Sprite == Icons.Play)
                playing.Resume();
            else
                playing.Pause();
        };
        return player;
    }
}
