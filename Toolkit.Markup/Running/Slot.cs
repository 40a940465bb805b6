namespace Toolkit.Markup;

/// <summary>A variable's value on one screen, with the bindings that read it. Only that screen's thread uses it.</summary>
internal sealed class Slot
{
    private readonly List<DataBinding> _bindings = [];
    private bool _notifying;

    public Reading Reading { get; private set; }

    /// <summary>Whether a chart or a log needs every reading, and not only the newest.</summary>
    public bool IsSampled { get; private set; }

    /// <summary>Whether it is <c>now</c>, whose turning is no reading of anything.</summary>
    public bool IsClock { get; set; }

    /// <summary>The slots from which a repeated item comes.</summary>
    public IReadOnlyList<Slot> Origins { get; init; } = [];

    public void Add(DataBinding binding)
    {
        // Bindings that have ended are swept out only when the list would grow.
        if (_bindings.Count == _bindings.Capacity && !_notifying)
            _bindings.RemoveAll(static each => each.HasEnded);
        _bindings.Add(binding);
        if (binding.Mode == BindingMode.Samples)
            MarkSampled();
    }

    /// <param name="reading">The new value.</param>
    /// <param name="turn">The same for all slots that one reading reaches, so that it makes only one sample.</param>
    public void Set(Reading reading, long turn)
    {
        Reading = reading;
        _notifying = true;

        // A binding that is added on the way has already seen this reading.
        for (int i = 0, count = _bindings.Count; i < count; i++)
            _bindings[i].Update(turn);
        _notifying = false;
    }

    private void MarkSampled()
    {
        IsSampled = true;
        foreach (Slot origin in Origins.Where(origin => !origin.IsSampled))
            origin.MarkSampled();
    }
}
