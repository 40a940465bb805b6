namespace Toolkit.Widgets;

/// <summary>A value that any thread may read and set. Widgets follow it with <c>Bind</c>.</summary>
/// <param name="initial">The first value.</param>
public sealed class Observable<T>(T initial)
{
    private readonly Lock _gate = new();
    private T _value = initial;

    /// <summary>Raised on the thread that set a different value.</summary>
    public event Action<T>? Changed;

    /// <summary>The value. A reader never sees half of a write, however large the type.</summary>
    public T Value
    {
        get
        {
            lock (_gate)
                return _value;
        }
        set
        {
            lock (_gate)
            {
                if (EqualityComparer<T>.Default.Equals(_value, value))
                    return;
                _value = value;
            }
            Changed?.Invoke(value);
        }
    }

    internal bool HasSubscribers => Changed is not null;
}
