namespace Toolkit.Widgets;

/// <summary>A selector, prepared for testing against widgets.</summary>
internal sealed class Matcher
{
    /// <summary>Wide enough that no number of classes outweighs a name, nor of ancestors a class.</summary>
    private const long ClassWeight = 1 << 16;
    private const long NameWeight = ClassWeight << 16;

    private readonly Selector _selector;
    private readonly string[] _classes;
    private readonly Matcher? _inside;
    private readonly Matcher? _childOf;

    public Matcher(Selector selector, int depth = 0)
    {
        if (depth > Widget.MaxDepth)
            throw new ArgumentException($"The selector has more than {Widget.MaxDepth} ancestors, which no widget has. Shorten it.");
        _selector = selector;
        _classes = selector.Classes.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        _inside = selector.Inside is null ? null : new Matcher(selector.Inside, depth + 1);
        _childOf = selector.ChildOf is null ? null : new Matcher(selector.ChildOf, depth + 1);
        Specificity =
            (selector.Name is null ? 0 : NameWeight)
            + (_classes.Length + int.PopCount((int)selector.States)) * ClassWeight
            + (_inside?.Specificity + 1 ?? 0)
            + (_childOf?.Specificity + 1 ?? 0);
    }

    private enum Outcome
    {
        Match,
        NotHere,

        /// <summary>An ancestor is missing, so it is missing from further up too. Knowing that keeps long chains quick.</summary>
        NorAbove,
    }

    public long Specificity { get; }

    public bool UsesNames => Specificity >= NameWeight;

    /// <summary>Whether a change of a widget's name, classes or states can change what matches below it.</summary>
    public bool LooksUp => _inside?.Specificity >= ClassWeight || _childOf?.Specificity >= ClassWeight;

    public bool Accepts(Type type) => _selector.Type?.IsAssignableFrom(type) != false;

    /// <summary>For a widget whose type it <see cref="Accepts"/>.</summary>
    public bool Matches(Widget widget) => TestAllButType(widget) == Outcome.Match;

    private Outcome Test(Widget widget) => Accepts(widget.GetType()) ? TestAllButType(widget) : Outcome.NotHere;

    private Outcome TestAllButType(Widget widget)
    {
        if (!widget.HasState(_selector.States) || (_selector.Name is not null && widget.Name != _selector.Name))
            return Outcome.NotHere;
        foreach (string className in _classes)
        {
            if (!widget.HasClass(className))
                return Outcome.NotHere;
        }
        if (_inside?.MatchesAbove(widget) == false)
            return Outcome.NorAbove;
        if (_childOf is null)
            return Outcome.Match;
        return widget.Parent is null ? Outcome.NorAbove : _childOf.Test(widget.Parent);
    }

    private bool MatchesAbove(Widget widget)
    {
        Outcome outcome = Outcome.NotHere;
        for (Widget? above = widget.Parent; above is not null && outcome == Outcome.NotHere; above = above.Parent)
            outcome = Test(above);
        return outcome == Outcome.Match;
    }
}
