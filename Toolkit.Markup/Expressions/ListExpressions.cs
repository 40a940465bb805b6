namespace Toolkit.Markup;

/// <summary>An expression of one item: <c>disk => disk.free</c>.</summary>
internal sealed class Lambda(Variable item, Expression body) : Expression(body)
{
    public override DataValue Evaluate(IValues values) => default;

    public DataValue Evaluate(IValues values, DataValue each) => Operands[0].Evaluate(new ValuesWith(values, item, new Reading(each)));

    public override IEnumerable<(Variable Variable, string? Member)> Reads() => base.Reads().Where(read => read.Variable != item);
}

/// <summary>A row of cells for each item of a list.</summary>
internal sealed class RowsOf(Expression items, Lambda cells) : Expression(items, cells)
{
    public override DataValue Evaluate(IValues values) =>
        DataValue.List(
            Functions
                .Entries(Operands[0].Evaluate(values))
                // One more than the limit is enough for the widget to refuse it.
                .Take(Limits.RepeatedItems + 1)
                .Select(each => ((Lambda)Operands[1]).Evaluate(values, each))
        );
}

/// <summary>Picks or orders a list's items, by what a lambda makes of each.</summary>
internal sealed class Arranged(Expression items, Expression lambda, Arranged.Arrangement arrange) : Expression(items, lambda)
{
    private static readonly Comparer<DataValue> Order = Comparer<DataValue>.Create(Compare);

    public delegate IEnumerable<DataValue> Arrangement(IEnumerable<DataValue> items, Func<DataValue, DataValue> key);

    public static Expression Where(Expression[] given) =>
        new Arranged(given[0], given[1], (items, test) => items.Where(item => test(item).ToBoolean()));

    public static Expression Sort(Expression[] given) => new Arranged(given[0], given[1], (items, key) => items.OrderBy(key, Order));

    public override DataValue Evaluate(IValues values)
    {
        DataValue list = Operands[0].Evaluate(values);
        if (list.Kind is not (DataKind.List or DataKind.Record) || Functions.Length(list).ToNumber() > Limits.ArrangedItems)
            return default;
        return DataValue.List(arrange(Functions.Entries(list), item => ((Lambda)Operands[1]).Evaluate(values, item)));
    }

    /// <summary>Numbers, then text in any letter case, then what is missing.</summary>
    private static int Compare(DataValue left, DataValue right)
    {
        double first = left.ToNumber();
        double second = right.ToNumber();
        return (double.IsNaN(first), double.IsNaN(second)) switch
        {
            (false, false) => first.CompareTo(second),
            (false, true) => -1,
            (true, false) => 1,
            _ when left.IsNull || right.IsNull => left.IsNull.CompareTo(right.IsNull),
            _ => string.Compare(left.ToString(), right.ToString(), StringComparison.OrdinalIgnoreCase),
        };
    }
}
