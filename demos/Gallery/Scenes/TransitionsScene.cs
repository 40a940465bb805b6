using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A carousel that slides by itself or by the knob. Submit fades in a page on top of it.</summary>
internal static class TransitionsScene
{
    public static Widget Build(Stage stage)
    {
        var carousel = new Carousel
        {
            Page(stage, Icons.Temperature, "Inside", 21.5, "°C"),
            Page(stage, Icons.Drop, "Humidity", 48, "%"),
            Page(stage, Icons.Sun, "Solar", 3.2, "kW"),
        };
        carousel.Interval = TimeSpan.FromSeconds(3);

        var stack = new ScreenStack(carousel);
        var details = new Column
        {
            Justify = Justify.Center,
            Align = Alignment.Center,
            Gap = 3,
        };
        details.Add(new Label("Faded in") { Classes = "title" });
        details.Add(new Button("Back", () => stack.Pop()));
        carousel.Input += input =>
        {
            if (input.Key == InputKey.Submit)
                stack.Push(details, Transition.Fade);
        };
        return stack;
    }

    private static Flex Page(Stage stage, Sprite icon, string name, double value, string unit)
    {
        int side =
            stage.Tall ? 24
            : stage.Wide ? 16
            : 8;
        var symbol = new Icon(icon.Fit(new Size(side, side)));
        var label = new Label(name) { TextAlign = Alignment.Center };
        var number = new BigNumber
        {
            Value = value,
            Format = "0.#",
            Unit = unit,
            Grow = 4,
        };
        if (stage.Wide)
            return new Row(gap: 6) { new Spacer(), symbol, label, number };
        if (stage.Tall)
            return new Column(gap: 4) { new Spacer(), symbol, label, number, new Spacer() };
        return new Column
        {
            new Row(gap: 3) { new Spacer(), symbol, label, new Spacer() },
            number,
        };
    }
}
