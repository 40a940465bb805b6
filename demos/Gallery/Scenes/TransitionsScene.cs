using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>A carousel that slides by itself or by the knob. Submit fades in a page on top of it.</summary>
internal static class TransitionsScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(Tall, Selector.Class("reading"), new() { Gap = 4, Padding = new Thickness(0, 8) })
        .When(Tall, Selector.Class("heading"), new() { Direction = FlexDirection.Column, Gap = 4 })
        .With(Selector.Class("large"), Hidden)
        .When(Tall, Selector.Class("large"), Shown)
        .When(Tall, Selector.Class("small"), Hidden)
        .When(Wide, Selector.Class("reading"), new() { Direction = FlexDirection.Row })
        .When(Wide, Selector.Class("heading"), new() { Grow = 1, Gap = 6 })
        .When(Widest, Selector.Class("large"), Shown)
        .When(Widest, Selector.Class("small"), Hidden);

    public static Widget Build(Stage stage)
    {
        var carousel = new Carousel
        {
            Reading(Icons.Temperature, "Inside", 21.5, "°C"),
            Reading(Icons.Drop, "Humidity", 48, "%"),
            Reading(Icons.Sun, "Solar", 3.2, "kW"),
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
        details.Add(new Button(stage.Screen.Words.Back, () => stack.Pop()));
        carousel.Input += input =>
        {
            if (input.Key == InputKey.Submit)
                stack.Push(details, Transition.Fade);
        };
        return stack.StyledBy(Rules);
    }

    private static Column Reading(Sprite icon, string name, double value, string unit)
    {
        var heading = new Row(gap: 3)
        {
            new Icon(icon) { Classes = "small" },
            new Icon(Icons.Large(icon)) { Classes = "large" },
            new Label(name) { TextAlign = Alignment.Center },
        };
        heading.Justify = Justify.Center;
        var number = new BigNumber { Value = value, Format = "0.#", Unit = unit, Grow = 1 };
        return new Column { heading.As("heading"), number }.As("reading");
    }
}
