namespace Toolkit.Markup;

/// <summary>Carries what the user sees, and where they are, from one version of a screen to the next.</summary>
internal sealed class KeptState
{
    private readonly BuiltScreen _old;
    private readonly BuiltScreen _next;
    private readonly List<(BuiltWidget Old, BuiltWidget New)> _pairs;
    private readonly Widget? _focused;

    /// <summary>Call it while the old screen still shows.</summary>
    public KeptState(BuiltScreen old, BuiltScreen next)
    {
        _old = old;
        _next = next;
        _focused = old.Stack.Screen?.Focused;
        _pairs = Match([.. old.Pages.Widgets], [.. next.Pages.Widgets]);
    }

    /// <summary>What needs no screen, and so shows no transition.</summary>
    public void RestoreContents()
    {
        foreach ((BuiltWidget old, BuiltWidget next) in _pairs)
            RestoreContents(old, next);
        ILookup<string, AlertWatcher> alerts = _old.Alerts.ToLookup(alert => alert.Condition);
        foreach (AlertWatcher next in _next.Alerts.Where(alert => alerts.Contains(alert.Condition)))
            next.IsDismissed = alerts[next.Condition].All(old => old.IsDismissed);
        foreach ((string name, ScreenStack stack) in _old.Pages.Opened.Where(page => _next.Plan.Pages.ContainsKey(page.Name)))
            _next.Pages.Open(name, TwinOf(stack) as ScreenStack ?? _next.Stack, Transition.None);
    }

    /// <summary>Call it once the new screen shows.</summary>
    public void RestorePlace()
    {
        TwinOf(_focused)?.Focus();

        // Scrolling needs sizes, which the next frame's layout gives.
        foreach ((BuiltWidget old, BuiltWidget next) in _pairs)
        {
            if (old.Widget is ScrollView { Offset: > 0 and int offset } && next.Widget is ScrollView view)
                view.Schedule.After(TimeSpan.FromTicks(1), () => view.Offset = offset);
        }
    }

    /// <summary>Pairs widgets that show the same thing, and then those that are left by their type and order.</summary>
    private static List<(BuiltWidget Old, BuiltWidget New)> Match(List<BuiltWidget> old, List<BuiltWidget> next)
    {
        Dictionary<BuiltWidget, BuiltWidget> oldOf = [];
        PairBy(built => built.Node.Signature);
        PairBy(built => built.Node.Type.Name);
        return [.. next.Where(oldOf.ContainsKey).Select(built => (oldOf[built], built))];

        void PairBy(Func<BuiltWidget, string> key)
        {
            var waiting = old.Except(oldOf.Values)
                .GroupBy(key)
                .ToDictionary(group => group.Key, group => new Queue<BuiltWidget>(group));
            foreach (BuiltWidget built in next.Where(built => !oldOf.ContainsKey(built)))
            {
                if (waiting.GetValueOrDefault(key(built))?.TryDequeue(out BuiltWidget? twin) == true)
                    oldOf[built] = twin;
            }
        }
    }

    private static Assignment? Find(BuiltWidget built, string property) =>
        built.Node.Assignments.FirstOrDefault(each => each.Property.Name == property);

    /// <summary>An edit of the attribute itself is meant to show.</summary>
    private static bool IsUnedited(BuiltWidget old, BuiltWidget next, string property) =>
        Find(old, property)?.Attribute.Value == Find(next, property)?.Attribute.Value;

    private static void RestoreContents(BuiltWidget old, BuiltWidget next)
    {
        switch (old.Widget, next.Widget)
        {
            case (Carousel { Index: >= 0 } before, Carousel after) when IsUnedited(old, next, "index"):
                int named = before.Children[before.Index].Name is { } name
                    ? after.Children.ToList().FindIndex(page => page.Name == name)
                    : -1;
                Transition transition = after.Transition;
                after.Transition = Transition.None;
                after.Index = named >= 0 ? named : before.Index;
                after.Transition = transition;
                break;
            case (Chart before, Chart after) when Find(next, "value") is not null && IsUnedited(old, next, "value"):
                for (int i = 0; i < before.Series.Count; i++)
                    (i < after.Series.Count ? after.Series[i] : after.AddSeries()).SetValues(before.Series[i].Values);
                break;
            case (LogView before, LogView after) when Find(next, "line") is not null && IsUnedited(old, next, "line"):
                after.Clear();
                for (int i = 0; i < before.Count; i++)
                    after.Append(before[i]);
                break;
            case (ListView before, ListView after) when IsUnedited(old, next, "selected-index"):
                after.SelectedIndex = before.SelectedIndex;
                break;
            case (Menu { Parent: ScreenStack } before, Menu after) when old.Placed != before && next.Placed != after:
                OwnerOf(next.Placed)?.Q<ScreenStack>()?.Push(after, Transition.None);
                break;
        }

        static Menu? OwnerOf(Widget? row) => row is null or Menu ? row as Menu : OwnerOf(row.Parent);
    }

    private Widget? TwinOf(Widget? widget)
    {
        foreach ((BuiltWidget old, BuiltWidget next) in _pairs)
        {
            if (old.Placed == widget)
                return next.Placed;
        }
        return null;
    }
}
