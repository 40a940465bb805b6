using System.Net;

namespace Toolkit.Markup;

/// <summary>Describes the controls.</summary>
internal static class ControlWidgets
{
    private const string OptionSummary = "The chosen option: its text, or its index from 0.";

    public static IEnumerable<WidgetType> All => [.. Bases, .. Simple, .. Editors];

    /// <summary>A program's own control derives from one of these, and so binds both ways and takes actions.</summary>
    private static IEnumerable<WidgetType> Bases =>
        [
            new WidgetType<Control>("Control", "A row that takes input.").Property<string>(
                "text",
                "Its text. It may also stand between the tags.",
                (control, value) => control.Text = value
            ),
            Holding<bool>("SwitchControl", "A control that is on or off."),
            Holding<double>("NumericControl", "A control for a number."),
            Holding<int>("IndexControl", "A control for a whole number."),
            Holding<string>("TextControl", "A control for text."),
            Holding<TimeOnly>("TimeControl", "A control for a time of day."),
            Holding<DateOnly>("DateControl", "A control for a date."),
            Holding<TimeSpan>("DurationControl", "A control for a length of time, which as data is in seconds."),
            Holding<IPAddress>("AddressControl", "A control for an address."),
            new WidgetType<NumberControl>("NumberControl", "A control for a number in a range.").Property<double?>(
                "step",
                "How far one step of input moves it.",
                (control, value) => control.Step = value ?? control.Step
            ),
        ];

    private static IEnumerable<WidgetType> Simple =>
        [
            new WidgetType<Button>("Button", "A row that acts when it is pressed.", () => new Button(""))
                .Property<Alignment>("text-align", "Where the text sits across it.", (button, value) => button.TextAlign = value)
                .TriggeredBy((button, act) => button.Clicked += () => act(default)),
            new WidgetType<ValueRow>("ValueRow", "A row with a text and a value that input cannot change.", () => new ValueRow("")).Property<string>(
                "value",
                "The text on the right.",
                (row, value) => row.Value = value
            ),
            new WidgetType<Toggle>("Toggle", "A switch.", () => new Toggle("")),
            new WidgetType<Slider>("Slider", "A number as a bar.", given => new Slider("", given.Get("minimum", 0.0), given.Get("maximum", 1.0)))
                .Fixed<double>("minimum", "The least value. The default is 0.")
                .Fixed<double>("maximum", "The greatest value. The default is 1."),
            new WidgetType<NumberEditor>("NumberEditor", "A number as digits.", given => new NumberEditor(
                "",
                given.Get("minimum", 0.0),
                given.Get("maximum", 100.0)
            ))
                .Fixed<double>("minimum", "The least value. The default is 0.")
                .Fixed<double>("maximum", "The greatest value. The default is 100.")
                .Format("A .NET number format.", ValueKind.NumberFormat, (editor, value) => editor.Format = value),
            new WidgetType<Choice>("Choice", "One of several options, on a single row.", () => new Choice("", []))
                .Property<IReadOnlyList<string>>("options", "The options.", (choice, value) => choice.Options = value)
                .Value(OptionSummary, ValueKind.Of<DataValue>(), ChoiceValue),
            new WidgetType<RadioGroup>("RadioGroup", "One of several options, on a row each.", given => new RadioGroup(
                given.Get<IReadOnlyList<string>>("options", [])
            ))
                .Fixed<IReadOnlyList<string>>("options", "The options.")
                .Value(OptionSummary, ValueKind.Of<DataValue>(), RadioValue)
                .TriggeredBy((group, act) => group.Changed += index => act(index)),
        ];

    private static IEnumerable<WidgetType> Editors =>
        [
            new WidgetType<TextEntry>("TextEntry", "Text, typed with a wheel or a keyboard.", () => new TextEntry(""))
                .Property<string>("alphabet", "The characters on offer.", (entry, value) => entry.Alphabet = value)
                .Property<int>("max-length", "The most characters. The default is 64.", (entry, value) => entry.MaxLength = value)
                .Property<bool>("is-password", "Whether it shows as stars.", (entry, value) => entry.IsPassword = value)
                .Property<bool>("uses-keyboard", "Whether it opens a keyboard.", (entry, value) => entry.UsesKeyboard = value),
            new WidgetType<PinEditor>("PinEditor", "A few secret digits.", given => new PinEditor("", given.Get("length", 4))).Fixed<int>(
                "length",
                "The number of digits. The default is 4."
            ),
            new WidgetType<TimeEditor>("TimeEditor", "A time of day.", () => new TimeEditor("")).Property<bool>(
                "show-seconds",
                "Whether it has seconds.",
                (editor, value) => editor.ShowSeconds = value
            ),
            new WidgetType<DateEditor>("DateEditor", "A date.", () => new DateEditor("", new DateOnly(2000, 1, 1)))
                .Property<int>("first-year", "The first year that turning reaches.", (editor, value) => editor.FirstYear = value)
                .Property<int>("last-year", "The last year that turning reaches.", (editor, value) => editor.LastYear = value),
            new WidgetType<DurationEditor>("DurationEditor", "A length of time.", given => new DurationEditor(
                "",
                given.Get("maximum", TimeSpan.FromDays(1))
            ))
                .Fixed<TimeSpan>("maximum", "The longest value. The default is a day.")
                .Property<bool>("show-seconds", "Whether it has seconds.", (editor, value) => editor.ShowSeconds = value),
            new WidgetType<IPAddressEditor>("IPAddressEditor", "An IPv4 address.", () => new IPAddressEditor("")),
        ];

    private static ControlValue ChoiceValue =>
        new(
            (widget, like) => OptionAt(((Choice)widget).Options, ((Choice)widget).Value, like),
            (widget, value) => ((Choice)widget).SetValueWithoutNotify(IndexOf(((Choice)widget).Options, value)),
            (widget, source, onCommit) =>
            {
                var choice = (Choice)widget;
                choice.BindValue(source, value => IndexOf(choice.Options, value), index => OptionAt(choice.Options, index, source.Value), onCommit);
            }
        );

    private static ControlValue RadioValue =>
        new(
            (widget, like) => OptionAt(((RadioGroup)widget).Options, ((RadioGroup)widget).Value, like),
            (widget, value) => ((RadioGroup)widget).SetValueWithoutNotify(IndexOf(((RadioGroup)widget).Options, value)),
            (widget, source, _) =>
            {
                var group = (RadioGroup)widget;
                group.BindValue(source, value => IndexOf(group.Options, value), index => OptionAt(group.Options, index, source.Value));
            }
        );

    private static WidgetType<ValueControl<T>> Holding<T>(string name, string summary)
    {
        ValueKind kind = ValueKind.Of<T>();
        var control = new ControlValue(
            (widget, _) => ValueKind.ToData(((ValueControl<T>)widget).Value),
            (widget, value) => ((ValueControl<T>)widget).SetValueWithoutNotify(ToControl(widget, value)),
            (widget, source, onCommit) =>
                ((ValueControl<T>)widget).BindValue(source, value => ToControl(widget, value), value => ValueKind.ToData(value), onCommit)
        );
        return new WidgetType<ValueControl<T>>(name, summary)
            .Value("Its value. Bound to a setting or to a model's value, it goes both ways.", kind, control)
            .Fixed<bool>("on-commit", "Whether a setting or model gets only confirmed values, and not each step.")
            .TriggeredBy((widget, act) => widget.Committed += value => act(ValueKind.ToData(value)));

        // A control that cannot hold the data keeps what it has.
        T ToControl(Widget widget, DataValue value)
        {
            try
            {
                return (T)kind.Convert(value.IsNull && typeof(T) == typeof(string) ? "" : value, null)!;
            }
            catch (FormatException)
            {
                return ((ValueControl<T>)widget).Value;
            }
        }
    }

    private static int IndexOf(IReadOnlyList<string> options, DataValue value)
    {
        for (int i = 0; value.Kind == DataKind.Text && i < options.Count; i++)
        {
            if (Spelling.Same(options[i], value.ToString()))
                return i;
        }
        return double.IsNaN(value.ToNumber()) ? -1 : (int)value.ToNumber();
    }

    private static DataValue OptionAt(IReadOnlyList<string> options, int index, DataValue like)
    {
        bool byText = like.Kind == DataKind.Text && (double.IsNaN(like.ToNumber()) || options.Contains(like.ToString()));
        return byText ? options.ElementAtOrDefault(index) : (DataValue)index;
    }
}
