using Toolkit.Core;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A QR code to join a network, while a spinner waits.</summary>
internal static class PairingScene
{
    public static Widget Build(Stage stage)
    {
        var code = new QrCode("WIFI:S:nas-01;;") { Grow = stage.Tall ? 1 : 0 };
        var title = new Label("Set up") { Classes = "title", TextAlign = Alignment.Center };
        var hint = new Label(
            stage.Tiny ? "Scan me"
            : stage.Screen.Size.Width < 120 ? "Scan to join"
            : "Scan to join nas-01"
        )
        {
            Overflow = TextOverflow.Wrap,
            TextAlign = Alignment.Center,
        };

        if (stage.Wide)
            return new Row(gap: 8)
            {
                code,
                new Column(gap: 2, grow: 1) { new Spacer(), title, hint, new Spacer() },
                new Spinner(),
            };
        if (stage.Tall)
            return new Column(gap: 1)
            {
                new StatusBar("Set up") { new Spinner() },
                code,
                hint,
            };
        return new Row(gap: 2)
        {
            code,
            new Column(gap: 3, grow: 1) { new Spacer(), title, hint, new Spinner(), new Spacer() },
        };
    }
}
