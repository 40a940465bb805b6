using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>Calls <paramref name="apply"/> on the screen's thread with the value now, and with the newest after changes.</summary>
    /// <returns>Disposing it ends the binding. There is no need to: a widget that is off screen holds no subscription.</returns>
    public IDisposable Bind<T>(Observable<T> source, Action<T> apply)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(apply);
        return Keep(new Binding(this, () => apply(source.Value), Subscription.To(source)));
    }

    /// <summary>
    /// Calls <paramref name="apply"/> on the screen's thread now, and after the named property changes on any thread.
    /// A name that the source does not have is reported to <see cref="Screen.Error"/>.
    /// </summary>
    /// <returns>Disposing it ends the binding. There is no need to: a widget that is off screen holds no subscription.</returns>
    public IDisposable Bind<[DynamicallyAccessedMembers(ModelProperty.Members)] T>(T source, string propertyName, Action<T> apply)
        where T : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(apply);

        // Reported and not thrown, since a model is free to announce a name that is none of its properties.
        ArgumentException? misnamed = ModelProperty.Check(source, propertyName);
        return Keep(new Binding(this, Apply, Subscription.To(source, propertyName)));

        void Apply()
        {
            if (Interlocked.Exchange(ref misnamed, null) is { } error)
                Screen?.Report(error, this);
            apply(source);
        }
    }
}
