using Toolkit.Core;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>A QR code to join a network, while a spinner waits.</summary>
internal static class PairingScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(Low, Selector.Of<StatusBar>(), Hidden)
        .When(Tall, Page, new() { Direction = FlexDirection.Column, Gap = 1 })
        .When(Tall, Selector.Of<QrCode>(), new() { Grow = 1 })
        .When(Tall, Selector.Class("words"), new() { Grow = 0, Gap = 0 })
        .When(Tall, Selector.Class("heading"), Hidden)
        .When(new() { MaxHeight = 40 }, Selector.Class("words"), new() { Gap = 0 })
        .When(Wide, Selector.Of<Spinner>() with { Classes = "heading" }, Hidden)
        .When(Tiniest, Selector.Of<QrCode>(), new() { MaxWidth = 31 });

    public static Widget Build(Stage stage)
    {
        var words = new Column(gap: 3, grow: 1)
        {
            new Spacer(),
            new Label("Set up") { Classes = "title heading", TextAlign = Alignment.Center },
            new Label("Scan to join") { Overflow = TextOverflow.Wrap, TextAlign = Alignment.Center },
            new Spinner { Classes = "heading" },
            new Spacer(),
        };
        return new Row(gap: 2)
        {
            new StatusBar("Set up") { new Spinner() },
            new QrCode("WIFI:S:nas-01;;"),
            words.As("words"),
        }.StyledBy(Rules);
    }
}
