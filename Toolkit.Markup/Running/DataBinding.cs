namespace Toolkit.Markup;

/// <summary>When a binding applies its value.</summary>
internal enum BindingMode
{
    /// <summary>When it differs from the last.</summary>
    Changes,

    /// <summary>At each reading, though of several between two frames only the last counts.</summary>
    Readings,

    /// <summary>Once at each reading, with none left out.</summary>
    Samples,
}

/// <summary>An expression that is evaluated again when one of its slots is set.</summary>
/// <param name="expression">The expression.</param>
/// <param name="scope">Its variables.</param>
/// <param name="marking">The slots whose failure makes its value stale.</param>
/// <param name="mode">When it applies its value.</param>
/// <param name="apply">Gets the value, and the turn.</param>
internal sealed class DataBinding(
    Expression expression,
    Scope scope,
    Slot[] marking,
    BindingMode mode,
    Action<Reading, long> apply
)
{
    private Action<Reading, long>? _apply = apply;
    private Reading? _last;
    private long _turn = -1;

    public BindingMode Mode => mode;

    public bool HasEnded => _apply is null;

    public void End() => _apply = null;

    public void Update(long turn)
    {
        if (_apply is null || (mode == BindingMode.Samples && turn == _turn))
            return;
        _turn = turn;
        bool failed = false;
        foreach (Slot slot in marking)
            failed |= slot.Reading.Failed;
        var reading = new Reading(expression.Evaluate(scope), failed);
        if (mode == BindingMode.Changes && reading == _last)
            return;
        _last = reading;
        _apply(reading, turn);
    }
}
