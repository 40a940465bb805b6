namespace Toolkit.Markup;

/// <summary>What a function is called with. One that is left out is null.</summary>
internal struct Arguments
{
    public DataValue First;
    public DataValue Second;
    public DataValue Third;
    public TimeZoneInfo Zone;

    public readonly double Number => First.ToNumber();
}

/// <param name="Name">What it is called by.</param>
/// <param name="Parameters">Their names with commas between, each optional one ending in a question mark.</param>
/// <param name="Summary">A line for the reference.</param>
/// <param name="Apply">Computes it from its arguments' values.</param>
internal sealed record Function(string Name, string Parameters, string Summary, Func<Arguments, DataValue>? Apply = null)
{
    public bool UsesZone { get; init; }

    /// <summary>In place of <see cref="Apply"/>, for one that needs more than values. It may throw a <see cref="FormatException"/>.</summary>
    public Func<Expression[], Expression>? Make { get; init; }

    /// <summary>Whether its second argument is written <c>x => ...</c>.</summary>
    public bool TakesLambda => Parameters.Contains("=>", StringComparison.Ordinal);

    public int Most => Parameters.Count(',') + 1;

    public int Least => Most - Parameters.Count('?');
}
