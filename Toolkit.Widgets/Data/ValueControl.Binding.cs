using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

public abstract partial class ValueControl<T>
{
    private ValueBinding<T>? _binding;
    private bool _writesOnCommit;

    /// <summary>
    /// Keeps the value and a source the same, both ways, in place of any earlier binding. What comes from the source is
    /// never written back, and raises no event here. While the control cannot hold the source's value, it is stale.
    /// </summary>
    /// <param name="source">The source, whose value the control takes at once.</param>
    /// <param name="onCommit">Whether the source gets only confirmed values, instead of every step of an edit.</param>
    /// <returns>The control, so that the call fits in a collection initialiser.</returns>
    public ValueControl<T> BindValue(Observable<T> source, bool onCommit = false) => BindValue(source, value => value, value => value, onCommit);

    /// <summary>The same for a source of another type or unit.</summary>
    /// <param name="source">The source.</param>
    /// <param name="toControl">Turns the source's value into the control's.</param>
    /// <param name="toSource">Turns it back.</param>
    /// <param name="onCommit">Whether the source gets only confirmed values.</param>
    public ValueControl<T> BindValue<TSource>(Observable<TSource> source, Func<TSource, T> toControl, Func<T, TSource> toSource, bool onCommit = false) =>
        Use(ValueSource.Of(source, toControl, toSource), onCommit);

    /// <summary>The same for a model's property. Numbers of any type are converted, and an enum gives the index of its member.</summary>
    /// <param name="model">The model. Its property is read and set on the screen's thread.</param>
    /// <param name="propertyName">The property, best given with <c>nameof</c>.</param>
    /// <param name="onCommit">Whether the property gets only confirmed values.</param>
    /// <exception cref="ArgumentException">There is no such property, or it cannot be set, or its type does not suit.</exception>
    public ValueControl<T> BindValue<[DynamicallyAccessedMembers(ModelProperty.Members)] TModel>(TModel model, string propertyName, bool onCommit = false)
        where TModel : class, INotifyPropertyChanged => Use(ValueSource.Of<TModel, T>(model, propertyName), onCommit);

    /// <summary>Call when what the control can hold has changed. A bound source is shown again, and never written to.</summary>
    private protected void Reconsider()
    {
        if (_binding is not null)
            _binding.Show();
        else if (!Same(Coerce(_value), _value))
            Value = _value;
    }

    private protected ValueControl<T> Use<TSource>(ValueSource<TSource, T> source, bool onCommit)
    {
        _binding?.End();
        _binding = new ValueBinding<TSource, T>(this, source, Show);
        _writesOnCommit = onCommit;
        return this;

        T Show(T value)
        {
            Store(value);
            return _value;
        }
    }
}
