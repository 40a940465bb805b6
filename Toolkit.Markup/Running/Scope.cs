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

        // A line with the time in it is added when its data comes, and not each second.
        bool samplesData = mode == BindingMode.Samples && !Array.TrueForAll(slots, slot => slot.IsClock);
        if (samplesData)
            slots = Array.FindAll(slots, slot => !slot.IsClock);
        foreach (Slot slot in slots)
            slot.Add(binding);
        if (!samplesData || Array.Exists(slots, slot => slot.Reading != default))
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
