namespace Toolkit.Markup;

/// <summary>Describes what every widget has, and the widgets that hold others.</summary>
internal static class LayoutWidgets
{
    private enum FocusOrder
    {
        Auto,
        InOrder,
    }

    public static IEnumerable<WidgetType> All =>
        [
            Common,
            new WidgetType<Container>("Container", "A widget that holds others."),
            new WidgetType<Flex>("Flex", "A row or a column.")
                .Property<int>("gap", "The room between children.", (flex, value) => flex.Gap = value)
                .Property<Alignment>("align", "Where children sit across it.", (flex, value) => flex.Align = value)
                .Property<Justify>("justify", "Where the spare room goes along it.", (flex, value) => flex.Justify = value),
            new WidgetType<Column>("Column", "Lays its children out from the top down.", () => []),
            new WidgetType<Row>("Row", "Lays its children out side by side.", () => []),
            new WidgetType<Grid>("Grid", "Lays its children out in equal cells.", () => new Grid(2))
                .Property<int>("columns", "The cells in each row. The default is 2.", (grid, value) => grid.Columns = value)
                .Property<int>("gap", "The room between cells.", (grid, value) => grid.Gap = value),
            new WidgetType<Spacer>("Spacer", "Takes up the spare room of a row or column.", () => new Spacer()),
            new WidgetType<ScrollView>("ScrollView", "Scrolls children that do not fit.", given => new ScrollView(
                given.Get("direction", FlexDirection.Column)
            ))
                .Fixed<FlexDirection>("direction", "Whether it scrolls down or across.")
                .Property<int>("gap", "The room between children.", (view, value) => view.Gap = value)
                .Property<int>("offset", "How far it has scrolled.", (view, value) => view.Offset = value),
            new WidgetType<StatusBar>("StatusBar", "A header with a title. Its children stand on the right.", () => new StatusBar()).Property<string>(
                "title",
                "The text on the left.",
                (bar, value) => bar.Title = value
            ),
            new WidgetType<Carousel>("Carousel", "Shows one child at a time, and skips any that is not visible.", () => [])
                .Property<TimeSpan?>("interval", "How long each page stays. With none, only input turns it.", (pages, value) =>
                    pages.Interval = value
                )
                .Property<Transition>("transition", "How pages change.", (pages, value) => pages.Transition = value)
                .Property<bool>("show-indicator", "Whether dashes show which page this is.", (pages, value) => pages.ShowIndicator = value)
                .Property<int>("index", "The page that shows, counted from 0.", (pages, value) => pages.Index = value),
            new WidgetType<Menu>("Menu", "A scrolling column of controls. A menu inside it becomes a row that opens it.", () => new Menu())
                .Property<string>("title", "The text of its header, and of the row that opens it.", (menu, value) => menu.Title = value)
                .Property<string>("back-text", "The text of the row that goes back.", (menu, value) => menu.BackText = value),
            new WidgetType<ScreenStack>(
                "ScreenStack",
                "Shows its children. A page that one of them opens covers only this, and not the whole screen.",
                () => new ScreenStack(new Column())
            ),
            new WidgetType<Overlay>("Overlay", "A box over the screen. Use `confirm`, `toast` or `<Alert>` to show one."),
            new WidgetType<Dialog>("Dialog", "A question or an alert. Use `confirm` or `<Alert>` to show one."),
            new WidgetType<Toast>("Toast", "A short message. Use `toast`, or an `<Alert>` with a `duration`, to show one."),
            new WidgetType<OnScreenKeyboard>("OnScreenKeyboard", "A keyboard. Use a `<TextEntry>` with `uses-keyboard` to show one."),
        ];

    private static WidgetType Common =>
        new WidgetType<Widget>("Widget", "Any widget.")
            .Property<string>("name", "A name for `#name`, `open` and C#.", (widget, value) => widget.Name = value)
            .Property<string>("class", "Its style classes, with spaces between.", SetClasses)
            .Property<bool>("visible", "Whether it is drawn and takes room.", (widget, value) => widget.Visible = value)
            .Property<bool>("enabled", "Whether it and its children take input.", (widget, value) => widget.Enabled = value)
            .Property<bool>("focusable", "Whether it can take the focus.", (widget, value) => widget.Focusable = value)
            .Property<FocusOrder>("focus-policy", "Whether arrows move the focus inside it by position, or in the file's order.", SetFocusPolicy)
            .Property<bool>("inert", "Whether the focus passes it by, though it is drawn as usual.", (widget, value) => widget.Inert = value)
            .Property<bool>("is-stale", "Whether it is struck through. A source that fails sets this.", (widget, value) => widget.IsStale = value)
            .Property<int?>("width", "A fixed width.", (widget, value) => widget.Width = value)
            .Property<int?>("height", "A fixed height.", (widget, value) => widget.Height = value)
            .Property<int>("min-width", "The least width.", (widget, value) => widget.MinWidth = value)
            .Property<int>("min-height", "The least height.", (widget, value) => widget.MinHeight = value)
            .Property<int>("max-width", "The greatest width.", (widget, value) => widget.MaxWidth = value)
            .Property<int>("max-height", "The greatest height.", (widget, value) => widget.MaxHeight = value)
            .Property<int>("grow", "Its share of the spare room in its row or column.", (widget, value) => widget.Grow = value)
            .Property<int?>("shrink", "How readily it gives way when room is short.", (widget, value) => widget.Shrink = value)
            .Property<Alignment?>("align-self", "Where it sits across its row or column.", (widget, value) => widget.AlignSelf = value)
            .Property<Point?>("position", "Takes it out of the layout, and puts it here.", (widget, value) => widget.Position = value)
            .Property<Point>("translation", "Moves it, but not its neighbours.", (widget, value) => widget.Translation = value)
            .Property<double>("opacity", "From 0 to 1.", (widget, value) => widget.Opacity = double.IsNaN(value) ? 1 : value)
            .Property<Font>("font", "The font, which children inherit.", (widget, value) => widget.Font = value)
            .Property<byte>("foreground", "The gray of text and lines, which children inherit.", (widget, value) => widget.Foreground = value)
            .Property<byte?>("background", "The gray behind it.", (widget, value) => widget.Background = value)
            .Property<int>("border-width", "The width of the border.", (widget, value) => widget.BorderWidth = value)
            .Property<byte>("border-color", "The gray of the border.", (widget, value) => widget.BorderColor = value)
            .Property<int>("corner-radius", "The radius of the corners.", (widget, value) => widget.CornerRadius = value)
            .Property<Thickness>("padding", "The room inside the border.", (widget, value) => widget.Padding = value)
            .Property<Thickness>("margin", "The room outside the border.", (widget, value) => widget.Margin = value)
            .Property<bool>("right-to-left", "Whether its layout is mirrored, which children inherit.", (widget, value) =>
                widget.RightToLeft = value
            );

    private static void SetFocusPolicy(Widget widget, FocusOrder order) =>
        widget.FocusPolicy = order == FocusOrder.InOrder ? FocusPolicy.InOrder : null;

    /// <summary>Each class is given in lower case too, which is how a sheet matches it in any letter case.</summary>
    private static void SetClasses(Widget widget, string classes)
    {
        string lower = classes.ToLowerInvariant();
        widget.Classes = lower == classes ? classes : $"{classes} {lower}";
    }
}
