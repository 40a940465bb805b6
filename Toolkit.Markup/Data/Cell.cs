using System.ComponentModel;

namespace Toolkit.Markup;

/// <summary>A value, and whether its source has failed since it gave it.</summary>
internal readonly record struct Reading(DataValue Value, bool Failed = false)
{
    /// <summary>A source's reading before this one, unless it failed in between.</summary>
    public EarlierValue? Before { get; init; }
}

/// <summary>What a source gave, and how many seconds passed until its next reading.</summary>
internal sealed record EarlierValue(DataValue Value, double Seconds);

/// <summary>What a name stands for. All the screens that show a file share its cells, from any thread.</summary>
internal abstract class Cell
{
    public abstract Reading Current { get; }

    /// <summary>Null unless a control can change it.</summary>
    public virtual Action<DataValue>? Write => null;

    /// <summary>Starts giving readings to an action, and returns what stops that.</summary>
    public abstract Action Subscribe(Action<Reading> receive);
}

/// <summary>Data that stands in for a source.</summary>
internal sealed class FixedCell(DataValue value) : Cell
{
    public override Reading Current => new(value);

    public override Action Subscribe(Action<Reading> receive) => () => { };
}

/// <summary>A program's value, or a stored setting.</summary>
internal sealed class ModelCell(Func<DataValue> read, Action<DataValue>? write, Func<Action<Reading>, Action> subscribe)
    : Cell
{
    public override Reading Current => new(read());

    public override Action<DataValue>? Write => write;

    public static ModelCell Of<T>(Observable<T> source) =>
        new(
            () => ValueKind.ToData(source.Value),
            Writer<T>(value => source.Value = value),
            receive =>
            {
                // Not the event's own value, since two threads may raise theirs in either order.
                Action<T> handler = _ => receive(new Reading(ValueKind.ToData(source.Value)));
                source.Changed += handler;
                return () => source.Changed -= handler;
            }
        );

    public static ModelCell Of<T>(INotifyPropertyChanged owner, Func<T> get, Action<T>? set) =>
        new(
            () => ValueKind.ToData(get()),
            Writer(set),
            receive =>
            {
                // The owner announces all of its properties, and a chart must not take a sample for another's.
                var last = new Observable<DataValue>(ValueKind.ToData(get()));
                last.Changed += _ => receive(new Reading(last.Value));
                PropertyChangedEventHandler handler = (_, _) => last.Value = ValueKind.ToData(get());
                owner.PropertyChanged += handler;
                return () => owner.PropertyChanged -= handler;
            }
        );

    public override Action Subscribe(Action<Reading> receive) => subscribe(receive);

    private static Action<DataValue>? Writer<T>(Action<T>? set)
    {
        ValueKind kind = ValueKind.Of<T>();
        return set is null ? null : value => set((T)kind.Convert(value, null)!);
    }
}
