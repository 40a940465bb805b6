namespace Toolkit.Markup;

/// <summary>Whether a source that a value comes from has failed.</summary>
internal sealed class StaleTest(Expression value) : Expression(value)
{
    private readonly Variable[] _variables = [.. value.Reads().Select(read => read.Variable).Distinct()];

    /// <summary>The variables that an expression asks about. It deals with their failures itself.</summary>
    public static IEnumerable<Variable> AskedBy(Expression expression) =>
        expression.Parts().OfType<StaleTest>().SelectMany(test => test._variables);

    public override DataValue Evaluate(IValues values)
    {
        foreach (Variable variable in _variables)
        {
            if (values[variable].Failed)
                return true;
        }
        return false;
    }
}

/// <summary>How fast a counter grew between its source's last two readings.</summary>
internal sealed class CounterRate(Expression counter, Variable source) : Expression(counter)
{
    /// <exception cref="FormatException">It does not come from just one source.</exception>
    public static Expression Of(Expression counter)
    {
        if (Compilation.IsUnknown(counter))
            return counter;

        // A repeat's item has no past: the list may be in another order by now.
        return counter.Reads().Select(read => read.Variable).Where(variable => variable.IsSource).Distinct().ToArray() is [Variable only]
            ? new CounterRate(counter, only)
            : throw new FormatException("perSecond takes a path from one source. In a repeat, write it as perSecond(ports[item.key].sent).");
    }

    public override DataValue Evaluate(IValues values)
    {
        if (values[source].Before is not { } before)
            return default;
        double earlier = Operands[0].Evaluate(new ValuesWith(values, source, new Reading(before.Value))).ToNumber();
        double growth = Operands[0].Evaluate(values).ToNumber() - earlier;

        // A counter that fell has started again, and nobody knows when.
        return growth >= 0 ? growth / before.Seconds : double.NaN;
    }
}
