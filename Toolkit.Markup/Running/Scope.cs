namespace Toolkit.Markup;

/// <summary>The variables of a screen or of one repeated item, and the bindings that end with it.</summary>
internal sealed class Scope(TimeProvider clock, Scope? outer = null) : IValues
{
    private readonly Dictionary<Variable, Slot> _slots = [];
    private readonly List<DataBinding> _bindings = [];

    public event Action? Ended;

    public TimeZoneInfo Zone => clock.LocalTimeZone;

    public Reading this[Variable variable] => Find(variable)?.Reading ?? default;

    public Scope Inner() => new(clock, this);

    public Slot Declare(Variable variable, Reading reading, IReadOnlyList<Slot>? origins = null)
    {
        var slot = new Slot { Origins = origins ?? [] };
        slot.Set(reading, turn: 0);
        return _slots[variable] = slot;
    }

    /// <summary>Applies an expression now, and whenever what it reads changes.</summary>
    public void Bind(Expression expression, BindingMode mode, Action<Reading, long> apply)
    {
        Slot[] slots = SlotsOf(expression);
        Slot[] marking = [.. slots.Except(StaleTest.AskedBy(expression).Select(Find).OfType<Slot>())];
        var binding = new DataBinding(expression, this, marking, mode, apply);
        _bindings.Add(binding);
        foreach (Slot slot in slots)
            slot.Add(binding);
        binding.Update(turn: 0);
    }

    public Slot[] SlotsOf(Expression expression) =>
        [.. expression.Reads().Select(read => Find(read.Variable)).OfType<Slot>().Distinct()];

    public void End()
    {
        _bindings.ForEach(binding => binding.End());
        Ended?.Invoke();
    }

    private Slot? Find(Variable variable) => _slots.TryGetValue(variable, out Slot? slot) ? slot : outer?.Find(variable);
}
