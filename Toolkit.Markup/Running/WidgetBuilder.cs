namespace Toolkit.Markup;

/// <summary>Where a widget is built: among which variables, and on which stack the pages that it opens go.</summary>
internal readonly record struct Surroundings(Scope Scope, ScreenStack? Stack);

/// <summary>Makes widgets from a plan's nodes, and binds them.</summary>
/// <param name="screen">What they belong to.</param>
/// <param name="report">Told of a value that a widget refuses.</param>
/// <param name="isTrial">Whether they are made only to find such values. Each repeat then has one item, and there is no data.</param>
internal sealed class WidgetBuilder(BuiltScreen screen, Action<FilePosition, string> report, bool isTrial)
{
    /// <summary>The elements that repeats now stand for.</summary>
    public int Repeated { get; set; }

    public bool IsTrial => isTrial;

    public void Report(FilePosition position, string message) => report(position, message);

    /// <summary>A page is a column that a lone container fills, as a screen's root is.</summary>
    public BuiltWidget BuildPage(WidgetNode node, Scope scope)
    {
        BuiltWidget page = Build(node, new Surroundings(scope, null))!;
        FillWithLoneChild(page);
        return page;
    }

    public void BuildAll(IReadOnlyList<Node> nodes, Region region, Surroundings around, BuiltWidget parent)
    {
        foreach (Node node in nodes)
        {
            if (node is RepeatNode repeat)
                new Repeater(repeat, region.Add(), around, parent, this).Start();
            else if (Build((WidgetNode)node, around) is { } built)
                Try(node.Position, () => region.Add(built));
        }
    }

    private static bool IsRefusal(Exception error) =>
        error is ArgumentException or FormatException or InvalidOperationException;

    private static void FillWithLoneChild(BuiltWidget parent)
    {
        if (
            parent.Node.Children is [WidgetNode]
            && parent.Children!.Container
                is Column { Justify: Justify.Start, Children: [Container { Grow: 0, Height: null } only] }
        )
            only.Grow = 1;
    }

    private BuiltWidget? Build(WidgetNode node, Surroundings around)
    {
        var given = new FixedValues();
        foreach (Assignment assignment in node.Assignments.Where(each => each.Property.Role == PropertyRole.Fixed))
            given[assignment.Property.Name] = assignment.Written;
        Widget? widget = null;
        if (!Try(node.Position, () => widget = node.Type.Create!(given)))
            return null;
        var built = new BuiltWidget(node, widget!);
        if (node.Type.HoldsWidgets)
            BuildChildren(built, around);

        ControlLink? link = null;
        foreach (Assignment assignment in node.Assignments)
        {
            if (assignment.Bound is null)
                Try(assignment.Attribute.ValuePosition, () => assignment.Property.Set(widget!, assignment.Written));
            else if (assignment.Property.Control is { } control && !isTrial)
                link = ControlLink.Bind(
                    built,
                    control,
                    assignment.Bound,
                    around.Scope,
                    screen.Plan,
                    given.Get("on-commit", false)
                );
            else if (!isTrial)
                Bind(built, assignment, around.Scope);
        }
        if (node.Action is { } action && !isTrial)
            new ActionRunner(action, screen, around, link ?? ControlLink.Unbound(built, screen.Catalog)).Attach(widget!);
        return built;
    }

    private void BuildChildren(BuiltWidget built, Surroundings around)
    {
        var stack = built.Widget as ScreenStack;
        built.Children = new Region((Container)(stack?.Top ?? built.Widget));
        BuildAll(built.Node.Children, built.Children, around with { Stack = stack ?? around.Stack }, built);
        if (stack is not null)
            FillWithLoneChild(built);
    }

    private void Bind(BuiltWidget built, Assignment assignment, Scope scope)
    {
        WidgetProperty property = assignment.Property;
        bool samples = property.Role == PropertyRole.Sample;

        // A line through a whole page would also strike out the widgets of sources that are well.
        bool marks = !built.Node.Type.HoldsWidgets || property.Name is not ("visible" or "enabled" or "class");
        Action<bool>? setStale = marks ? built.AddStaleSwitch() : null;
        bool refused = false;
        scope.Bind(assignment.Bound!, samples ? BindingMode.Samples : BindingMode.Changes, (reading, _) =>
        {
            DataValue value = samples && reading.Failed ? default : reading.Value;
            try
            {
                if (!value.IsNull || property.Kind.TakesNull)
                    property.Set(built.Widget, property.Kind.Convert(value, null));
                built.SyncPlaced();
                refused = false;
            }
            catch (Exception error)
            {
                // Any exception, so that one widget's setter cannot keep a reading from the others.
                if (!refused)
                    report(assignment.Attribute.ValuePosition, $"{assignment.Attribute.Name}: {Spelling.Explain(error)}");
                refused = true;
            }
            setStale?.Invoke(reading.Failed || refused);
        });
    }

    private bool Try(FilePosition position, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (IsRefusal(error))
        {
            report(position, Spelling.Explain(error));
            return false;
        }
    }
}
