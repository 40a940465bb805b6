using System.Collections.Specialized;
using System.ComponentModel;

namespace Toolkit.Widgets;

/// <summary>Starts calling an action on each change of a source, and returns what stops that.</summary>
internal delegate Action Subscribe(Action changed);

/// <summary>How to follow each kind of source.</summary>
internal static class Subscription
{
    public static Subscribe To<T>(Observable<T> source) =>
        changed =>
        {
            Action<T> handler = _ => changed();
            source.Changed += handler;
            return () => source.Changed -= handler;
        };

    /// <summary>Follows one property, or with null all. By convention, a change with no name stands for all of them.</summary>
    public static Subscribe To(INotifyPropertyChanged source, string? propertyName) =>
        changed =>
        {
            PropertyChangedEventHandler handler = (_, e) =>
            {
                if (propertyName is null || string.IsNullOrEmpty(e.PropertyName) || e.PropertyName == propertyName)
                    changed();
            };
            source.PropertyChanged += handler;
            return () => source.PropertyChanged -= handler;
        };

    /// <summary>Follows a collection, and first hands each change to <paramref name="note"/> on the thread that made it.</summary>
    public static Subscribe To(INotifyCollectionChanged source, Action<NotifyCollectionChangedEventArgs> note) =>
        changed =>
        {
            NotifyCollectionChangedEventHandler handler = (_, change) =>
            {
                note(change);
                changed();
            };
            source.CollectionChanged += handler;
            return () => source.CollectionChanged -= handler;
        };
}
