namespace Toolkit.Markup;

/// <summary>Describes the widgets that show text, numbers, pictures and lists.</summary>
internal static class DisplayWidgets
{
    public static IEnumerable<WidgetType> All => [.. Texts, .. Indicators, .. Lists];

    private static IEnumerable<WidgetType> Texts =>
        [
            new WidgetType<Label>("Label", "Text.", () => new Label())
                .Property<string>("text", "The text. It may also stand between the tags.", (label, value) => label.Text = value)
                .Property<Alignment>("text-align", "Where each line sits across it.", (label, value) => label.TextAlign = value)
                .Property<Alignment>("vertical-align", "Where the lines sit down it.", (label, value) => label.VerticalAlign = value)
                .Property<TextOverflow>("overflow", "What happens to text that is too wide.", (label, value) => label.Overflow = value)
                .Property<int>("marquee-speed", "Pixels a second.", (label, value) => label.MarqueeSpeed = value)
                .Property<TimeSpan>("marquee-pause", "The rest before each pass.", (label, value) => label.MarqueePause = value),
            new WidgetType<BigNumber>("BigNumber", "A number in the largest font that fits.", () => new BigNumber())
                .Property<double>("value", "The number.", (number, value) => number.Value = value)
                .Format("A .NET number format. The default is `0`.", ValueKind.NumberFormat, (number, value) => number.Format = value)
                .Property<string>("unit", "What follows the number.", (number, value) => number.Unit = value)
                .Property<Alignment>("text-align", "Where it sits across the widget.", (number, value) => number.TextAlign = value),
            new WidgetType<DigitalClock>("DigitalClock", "The local time as digits.", () => new DigitalClock())
                .Format("A .NET date format. The default is `HH:mm`.", ValueKind.DateFormat, (clock, value) => clock.Format = value)
                .Property<Alignment>("text-align", "Where it sits across the widget.", (clock, value) => clock.TextAlign = value),
            new WidgetType<LogView>("LogView", "The latest lines of a log.", given => new LogView(given.Get("capacity", 200)))
                .Fixed<int>("capacity", "The most lines that it keeps. The default is 200.")
                .Property<bool>("wrap", "Whether a long line wraps, or ends with an ellipsis.", (log, value) => log.Wrap = value)
                .Property<DataValue>("line", "Adds a line at each reading.", AppendLine, PropertyRole.Sample)
                .Property<string>("text", "Replaces all of its lines.", ReplaceLines),
        ];

    private static IEnumerable<WidgetType> Indicators =>
        [
            new WidgetType<RangeWidget>("RangeWidget", "A widget that shows where a value lies in a range.")
                .Property<double>("minimum", "The value that shows as empty. The default is 0.", (range, value) => range.Minimum = value)
                .Property<double>("maximum", "The value that shows as full. The default is 1.", (range, value) => range.Maximum = value)
                .Property<double>("value", "The value.", (range, value) => range.Value = value),
            new WidgetType<ProgressBar>("ProgressBar", "A bar that fills.", () => new ProgressBar()),
            new WidgetType<Gauge>("Gauge", "A round dial with its value in the middle.", () => new Gauge())
                .Property<string>("caption", "A word under the value.", (gauge, value) => gauge.Caption = value)
                .Format("A .NET number format. The default is `0`.", ValueKind.NumberFormat, (gauge, value) => gauge.Format = value),
            new WidgetType<LevelMeter>("LevelMeter", "A segmented meter that holds its peak.", () => new LevelMeter()).Property<TimeSpan>(
                "peak-hold",
                "How long the peak stays lit.",
                (meter, value) => meter.PeakHold = value
            ),
            new WidgetType<AnalogClock>("AnalogClock", "The local time on a round face.", () => new AnalogClock()).Property<bool>(
                "show-seconds",
                "Whether it has a second hand.",
                (clock, value) => clock.ShowSeconds = value
            ),
            new WidgetType<Spinner>("Spinner", "Shows that something is going on.", () => new Spinner()),
            new WidgetType<Icon>("Icon", "A small picture in the foreground's gray.", () => new Icon()).Property<Sprite?>(
                "sprite",
                "The picture.",
                (icon, value) => icon.Sprite = value
            ),
            new WidgetType<ImageView>("ImageView", "A picture or an animation, scaled to fit.", () => new ImageView())
                .Property<Sprite?>("sprite", "The picture.", (view, value) => view.Sprite = value)
                .Property<SpriteAnimation>("animation", "An animated GIF or WebP.", (view, value) => view.Animation = value)
                .Property<int?>("play-count", "How many times the animation plays. 0 is for ever.", (view, value) => view.PlayCount = value)
                .Property<ErrorDiffusion?>("diffusion", "How a still picture is dithered, or `none`.", (view, value) => view.Diffusion = value),
            new WidgetType<QrCode>("QrCode", "A QR code.", () => new QrCode()).Property<DataValue>("text", "What it holds.", (code, value) =>
                code.Text = value.IsNull ? null : value.ToString()
            ),
        ];

    private static IEnumerable<WidgetType> Lists =>
        [
            new WidgetType<ListView>("ListView", "A list to choose from. Its cells are a text, a value and an icon.", () => new ListView())
                .Property<IReadOnlyList<DataValue>>("items", "The rows.", SetItems, PropertyRole.Rows)
                .Property<string>("empty-text", "What shows when there are no rows.", (list, value) => list.EmptyText = value)
                .Property<int?>("row-height", "The height of a row.", (list, value) => list.RowHeight = value)
                .Property<int>("selected-index", "The chosen row, counted from 0.", (list, value) => list.SelectedIndex = value, PropertyRole.Late)
                .TriggeredBy((list, act) => list.Activated += index => act(index)),
            new WidgetType<Table>("Table", "Rows of cells in columns that line up.", CreateTable)
                .Fixed<IReadOnlyList<string>>("columns", "The title of each column. Leave them empty, as in `,,`, for no header.")
                .Property<Alignment?[]>(
                    "aligns",
                    "Where each column's cells sit: `start`, `center`, `end` or `auto`.",
                    (_, _) => { },
                    PropertyRole.Fixed,
                    Alignments
                )
                .Property<IReadOnlyList<DataValue>>("items", "The rows.", SetRows, PropertyRole.Rows),
        ];

    private static ValueKind Alignments => ValueKind.ListOf((item, written) => (Alignment?)ValueKind.Of<Alignment?>().Convert(item, written));

    private static void AppendLine(LogView log, DataValue line)
    {
        if (!line.IsNull)
            log.Append(line.ToString());
    }

    private static void ReplaceLines(LogView log, string text)
    {
        log.Clear();
        log.Append(text);
    }

    private static IReadOnlyList<DataValue> CellsOf(DataValue row) => row.Kind == DataKind.List ? row.Items : [row];

    private static void RefuseTooMany(IReadOnlyList<DataValue> rows)
    {
        if (rows.Count > Limits.RepeatedItems)
            throw new FormatException($"The list has more than {Limits.RepeatedItems} items. Ask its source for fewer.");
    }

    private static void SetItems(ListView list, IReadOnlyList<DataValue> items)
    {
        RefuseTooMany(items);
        ListRow[] rows =
        [
            .. items
                .Select(CellsOf)
                .Select(cells => new ListRow(
                    cells.ElementAtOrDefault(0).ToString(),
                    cells.Count > 1 ? cells[1].ToString() : null,
                    Assets.Picture(cells.ElementAtOrDefault(2), written: null)
                )),
        ];
        list.SetItems(rows, row => row);
    }

    private static Table CreateTable(FixedValues given)
    {
        Alignment?[] aligns = given.Get<Alignment?[]>("aligns", []);
        IReadOnlyList<string> titles = given.Get<IReadOnlyList<string>>("columns", []);
        if (titles.Count == 0)
            throw new ArgumentException("A table needs columns. Add columns=\"Name, Size\".");
        return new Table(titles.Select((title, i) => new TableColumn(title == "" ? null : title, aligns.ElementAtOrDefault(i))));
    }

    private static void SetRows(Table table, IReadOnlyList<DataValue> rows)
    {
        RefuseTooMany(rows);
        table.Clear();
        foreach (DataValue row in rows)
            table.AddRow([.. CellsOf(row).Select(cell => cell.ToString())]);
    }
}
