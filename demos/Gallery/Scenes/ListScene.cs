using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A list of 100,000 items, of which only those in view exist.</summary>
internal static class ListScene
{
    public static Widget Build(Stage stage)
    {
        var list = new ListView();
        var position = new Label();
        list.SelectionChanged += index => position.SetText($"{index + 1}");
        list.Activated += index => new Toast($"Track {index + 1}").Show(stage.Screen);
        list.SetItems(100_000, index => $"Track {index + 1:000000}");

        // It browses by itself until someone takes over.
        ScheduledItem browsing = list.Schedule.Every(TimeSpan.FromSeconds(0.6), () => list.SelectedIndex = (list.SelectedIndex + 1) % list.Count);
        list.Input += _ => browsing.Cancel();
        return new Column
        {
            new StatusBar("Library") { position },
            list,
        };
    }
}
