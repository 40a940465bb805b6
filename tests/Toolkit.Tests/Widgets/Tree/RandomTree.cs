namespace Toolkit.Tests.Widgets;

/// <summary>Builds and changes a tree of every kind of widget at random, with hostile values among the rest.</summary>
internal sealed class RandomTree(Screen screen, Random random)
{
    private static readonly string[] Texts =
    [
        "",
        "a",
        "CPU 9%",
        "CPU 10%",
        "CPU 42%",
        "two\nlines",
        "שלום 12 (ab) عالم, Việt 21℃ and more than fits",
        "Grüße é\u0301 漢",
        "several words that will not fit on one line of any panel at all",
    ];
    private static readonly double[] Numbers = [0, 0.2, 0.25, 0.7, 1, 42, -3, 1e300, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    public static readonly Func<Widget>[] Makers =
    [
        () => new Row(),
        () => new Column(),
        () => new Row(gap: 1),
        () => new Column(gap: 2),
        () => new Grid(2, gap: 1),
        () => new ScrollView(),
        () => new ScrollView(FlexDirection.Row),
        () => new Carousel(),
        () => new Menu("Menu"),
        () => new StatusBar("Bar"),
        () => new ScreenStack(new Label("home")),
        () => new Spacer(),
        () => new Label("label"),
        () => new Label("CPU 41%"),
        () => new BigNumber { Unit = "°C" },
        () => new LogView(5) { Focusable = true },
        () => new Icon(Icons.Wifi),
        () => new ImageView(Gallery.Scenes.ImagesScene.Sphere(20, 0)),
        () => new ImageView(new SpriteAnimation([new(Icons.Sun, Seconds(0.1)), new(Icons.Moon, Seconds(0.3))])),
        () => new ProgressBar(),
        () => new LevelMeter(),
        () => new Gauge { Caption = "cap" },
        () => new Spinner(),
        () => new QrCode("qr"),
        () => new AnalogClock(),
        () => new DigitalClock { Format = "mm:ss" },
        () => new Sparkline(20),
        () => new LineChart(9),
        () => new BarChart(5) { Labels = ["a", "b"] },
        () => new ListView(["one", "two", "three", "four", "five", "six", "seven"]),
        () => new ListView(),
        () => new Button("Button"),
        () => new Toggle("Toggle"),
        () => new Slider("Slider"),
        () => new NumberEditor("Number", -5, 50),
        () => new Choice("Choice", ["x", "longer"]),
        () => new Choice("None", []),
        () => new RadioGroup(["r1", "r2"]),
        () => new TextEntry("Entry", "abc"),
        .. RandomControls.Makers,
    ];

    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Of<Row>(), new() { Direction = FlexDirection.Column, Gap = 3 })
        .With(Selector.Of<Grid>(), new() { Columns = 3, Grow = 1 })
        .With(Selector.Of<Label>() with { Inside = Selector.Class("card") }, new() { Visible = false })
        .With(new Selector { States = WidgetStates.Focused }, new() { MinHeight = 14, AlignSelf = Alignment.End })
        .With(new Selector { ChildOf = Selector.Class("title") }, new() { MaxWidth = 40, Padding = new Thickness(3, 0, 0, 0) });

    private readonly List<Widget> _made = [];

    public static IReadOnlyList<Type> Overlays => [typeof(Dialog), typeof(Toast), typeof(OnScreenKeyboard)];

    public void Change()
    {
        Widget? widget = _made.Count == 0 ? null : Pick(_made);
        switch (widget is null ? 0 : random.Next(20))
        {
            case 0 or 1 when _made.Count < 30:
                _made.Add(Place(Pick(Makers)()));
                break;
            case 2 when random.Next(2) == 0:
                Place(widget!);
                break;
            case 3 when random.Next(3) == 0 && _made.Remove(widget!):
                widget!.RemoveFromParent();
                break;
            case 4:
                widget!.Visible = random.Next(4) > 0;
                break;
            case 5 or 6:
                Restyle(widget!);
                break;
            case 7 or 8:
                Resize(widget!);
                break;
            case 9 or 10:
                screen.SendInput((InputKey)random.Next(9));
                break;
            case 11 when random.Next(12) == 0:
                new Toast(Pick(Texts)).Show(screen, Seconds(0.3));
                break;
            case 12 when random.Next(30) == 0:
                _ = new Dialog(Pick(Texts), "No", "Yes").ShowAsync(screen);
                break;
            default:
                SetContent(widget!);
                break;
        }
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private Widget Place(Widget widget)
    {
        Container parent = Pick([
            screen.Root,
            .. _made.OfType<Container>().Where(other => !other.IsInside(widget) && !(widget is Menu && other is Menu)),
        ]);
        parent.Insert(random.Next(parent.Children.Count + 1), widget);
        return widget;
    }

    private void Restyle(Widget widget) =>
        Pick<Action>([
            () => widget.Padding = random.Next(3),
            () => widget.Margin = new Thickness(random.Next(3), random.Next(2)),
            () => widget.BorderWidth = random.Next(2),
            () => widget.CornerRadius = random.Next(4),
            () => widget.Background = random.Next(2) == 0 ? null : (byte)random.Next(256),
            () => widget.Foreground = (byte)random.Next(100, 256),
            () => widget.Font = Pick([Font.Tiny, Font.Normal, Font.Proportional, Font.Bold, Font.Sans]),
            () => widget.Classes = Pick(["", "title", "card caption"]),
            () => widget.Opacity = Pick([1, 1, 0.5]),
            () => widget.Theme = random.Next(3) == 0 ? null : Rules,
            () => widget.RightToLeft = random.Next(2) == 0,
            () => widget.Clip = random.Next(2) == 0 ? null : new Rect(random.Next(-3, 9), random.Next(-3, 9), 30, 12),
            () => widget.Enabled = random.Next(4) > 0,
            () => widget.IsStale = random.Next(3) == 0,
        ])();

    private void Resize(Widget widget) =>
        Pick<Action>([
            () => widget.Width = Length(),
            () => widget.Height = Length(),
            () => widget.Grow = random.Next(3),
            () => widget.Shrink = random.Next(2),
            () => widget.MinWidth = random.Next(30),
            () => widget.MaxHeight = Length() ?? Widget.Unbounded,
            () => widget.AlignSelf = (Alignment)random.Next(4),
            () => widget.Position = random.Next(2) == 0 ? null : new Point(random.Next(-9, 70), random.Next(-9, 40)),
            () => widget.Translation = new Point(random.Next(-5, 6), random.Next(-5, 6)),
        ])();

    private int? Length() => random.Next(2) == 0 ? null : random.Next(50);

    private void SetContent(Widget widget)
    {
        (string text, double number, int index) = (Pick(Texts), Pick(Numbers), random.Next(-1, 8));
        if (random.Next(2) == 0 && RandomControls.TryChange(widget, text, number, index))
            return;
        switch (widget)
        {
            case Label label when index < 2:
                (label.Overflow, label.TextAlign) = ((TextOverflow)random.Next(4), (Alignment)random.Next(3));
                break;
            case Label label:
                label.Text = text;
                break;
            case Flex flex:
                (flex.Justify, flex.Align, flex.Gap) = ((Justify)random.Next(5), (Alignment)random.Next(4), random.Next(3));
                break;
            case Grid grid:
                grid.Columns = index;
                break;
            case ScrollView view:
                view.Offset = 5 * index;
                break;
            case Carousel carousel:
                (carousel.Transition, carousel.Index) = ((Transition)random.Next(4), index);
                break;
            case ScreenStack stack when index > 3 && stack.Count < 4:
                stack.Push(new Button(text), (Transition)random.Next(4));
                break;
            case ScreenStack stack when index == 3:
                stack.Replace(new Button(text), (Transition)random.Next(4));
                break;
            case ScreenStack stack when index == 2:
                stack.PopToRoot();
                break;
            case ScreenStack stack:
                stack.Pop();
                break;
            case Menu menu when index == 0:
                menu.Add(new Menu("Sub") { new Toggle("In") });
                break;
            case Menu menu:
                menu.Title = text;
                break;
            case StatusBar bar:
                bar.Title = text;
                break;
            case RangeWidget meter:
                meter.Value = number;
                break;
            case BigNumber big:
                big.Value = number;
                break;
            case Chart chart:
                chart.Append(number);
                break;
            case LogView log:
                log.Append(text);
                break;
            case QrCode code:
                code.Text = text;
                break;
            case Icon icon:
                icon.Sprite = index < 0 ? null : Icons.Fan;
                break;
            case ListView list:
                list.SelectedIndex = index;
                break;
            case RadioGroup group:
                group.Value = index;
                break;
            case NumberControl control:
                control.Value = number;
                break;
            case Control control:
                control.Text = text;
                break;
        }
    }
}
