namespace Toolkit.Widgets;

/// <summary>A control's side of a two-way binding.</summary>
internal abstract class ValueBinding<T>
{
    /// <summary>Gives the source a value that the control has taken.</summary>
    public abstract void Write(T value, bool byUser);

    /// <summary>Gives the control the source's value.</summary>
    public abstract void Show();

    public abstract void BeginEdit();

    /// <summary>Takes the user's steps out of the source, and shows what is left.</summary>
    public abstract void Undo();

    public abstract void End();
}

/// <summary>Tells the source's own changes from those that the control made, by remembering the last value that it saw.</summary>
internal sealed class ValueBinding<TSource, T> : ValueBinding<T>
{
    private readonly Widget _control;
    private readonly ValueSource<TSource, T> _source;
    private readonly Func<T, T> _show;
    private readonly Binding _follower;
    private TSource _seen;

    /// <summary>What the source held before the user's steps. It is kept as it was, since the control may not be able to hold it.</summary>
    private TSource _beforeSteps;
    private bool _mismatched;

    /// <param name="control">The control.</param>
    /// <param name="source">What it is bound to.</param>
    /// <param name="show">Sets the control's value with no event, and returns what it made of it.</param>
    public ValueBinding(Widget control, ValueSource<TSource, T> source, Func<T, T> show)
    {
        _control = control;
        _source = source;
        _show = show;
        _beforeSteps = _seen = source.Read();
        Show();
        _follower = control.Keep(new Binding(control, Follow, source.Subscribe));

        // A change from another thread may be waiting behind the key, which would then overwrite it.
        control.Input += FollowBeforeInput;
    }

    public override void Write(T value, bool byUser)
    {
        if (!EqualityComparer<T>.Default.Equals(_source.ToControl(_source.Read()), value))
            Store(_source.ToSource(value));
        if (!byUser)
            _beforeSteps = _seen;
    }

    public override void BeginEdit() => _beforeSteps = _seen;

    public override void Undo()
    {
        Follow();
        if (Same(_seen, _beforeSteps))
            Show();
        else
            Store(_beforeSteps);
    }

    public override void End()
    {
        _follower.Dispose();
        _control.Input -= FollowBeforeInput;
        if (_mismatched)
            _control.IsStale = false;
    }

    private static bool Same(TSource first, TSource second) => EqualityComparer<TSource>.Default.Equals(first, second);

    private void FollowBeforeInput(InputEvent _) => Follow();

    private void Follow()
    {
        TSource now = _source.Read();
        if (Same(now, _seen))
            return;
        _beforeSteps = _seen = now;
        Show();
    }

    /// <summary>A model may refuse or adjust the value, so the control then shows what it really holds.</summary>
    private void Store(TSource value)
    {
        try
        {
            _source.Write(value);
        }
        finally
        {
            _seen = _source.Read();
            Show();
        }
    }

    public override void Show()
    {
        T wanted = _source.ToControl(_seen);
        bool mismatched = !EqualityComparer<T>.Default.Equals(_show(wanted), wanted) && wanted is not (null or double.NaN);
        if (mismatched != _mismatched)
            _control.IsStale = _mismatched = mismatched;
    }
}
