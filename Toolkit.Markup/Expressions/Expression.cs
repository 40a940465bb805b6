namespace Toolkit.Markup;

/// <summary>A name that expressions read. It is told from others by identity, so a template can never capture one.</summary>
internal sealed class Variable(string name)
{
    public string Name => name;

    public bool IsSource { get; init; }
}

/// <summary>What an expression is evaluated against.</summary>
internal interface IValues
{
    TimeZoneInfo Zone { get; }

    Reading this[Variable variable] { get; }
}

/// <summary>Values in which one variable is added or replaced.</summary>
internal sealed class ValuesWith(IValues outer, Variable added, Reading reading) : IValues
{
    public TimeZoneInfo Zone => outer.Zone;

    public Reading this[Variable variable] => variable == added ? reading : outer[variable];
}

/// <summary>A parsed expression. Evaluating it has no side effects and never throws: what makes no sense gives null.</summary>
internal abstract class Expression(params Expression[] operands)
{
    /// <summary>The parts that it evaluates. One that is shared counts at each use, so this bounds time and stack.</summary>
    public int Size { get; } = 1 + operands.Sum(operand => operand.Size);

    /// <summary>Whether its value is the same at any time and place.</summary>
    public virtual bool IsConstant { get; } = operands.All(operand => operand.IsConstant);

    protected Expression[] Operands => operands;

    public abstract DataValue Evaluate(IValues values);

    /// <summary>The value of one that <see cref="IsConstant"/>.</summary>
    public DataValue EvaluateConstant() => Evaluate(NoValues.Instance);

    /// <summary>The variables that it reads, each with the member that it takes, or null where it takes the whole.</summary>
    public virtual IEnumerable<(Variable Variable, string? Member)> Reads() =>
        operands.SelectMany(operand => operand.Reads());

    /// <summary>Itself, and all that is inside it.</summary>
    public IEnumerable<Expression> Parts() => operands.SelectMany(operand => operand.Parts()).Prepend(this);

    private sealed class NoValues : IValues
    {
        public static readonly NoValues Instance = new();

        public TimeZoneInfo Zone => TimeZoneInfo.Utc;

        public Reading this[Variable variable] => default;
    }
}

internal sealed class Constant(DataValue value) : Expression
{
    public override DataValue Evaluate(IValues values) => value;
}

internal sealed class Reference(Variable variable) : Expression
{
    public Variable Variable => variable;

    public override bool IsConstant => false;

    public override DataValue Evaluate(IValues values) => values[variable].Value;

    public override IEnumerable<(Variable, string?)> Reads() => [(variable, null)];
}

/// <summary>A member or an item: <c>a.b</c>, <c>a['b']</c>, <c>a[0]</c>, or from the end <c>a[-1]</c>.</summary>
internal sealed class Lookup(Expression target, Expression key) : Expression(target, key)
{
    public override DataValue Evaluate(IValues values)
    {
        DataValue whole = Operands[0].Evaluate(values);
        DataValue part = Operands[1].Evaluate(values);
        if (whole.Kind == DataKind.Record)
            return whole[part.ToString()];
        if (part.Kind == DataKind.Text && Spelling.Key(part.ToString()) is "length" or "count")
            return Functions.Length(whole);
        double index = part.ToNumber();
        if (index < 0)
            index += whole.Items.Count;
        return index >= 0 && index < whole.Items.Count ? whole.Items[(int)index] : default;
    }

    public override IEnumerable<(Variable, string?)> Reads() =>
        Operands is [Reference whole, Constant part]
            ? [(whole.Variable, part.EvaluateConstant().ToString())]
            : base.Reads();
}

internal sealed class Conditional(Expression test, Expression then, Expression otherwise)
    : Expression(test, then, otherwise)
{
    public override DataValue Evaluate(IValues values) =>
        Operands[Operands[0].Evaluate(values).ToBoolean() ? 1 : 2].Evaluate(values);
}

internal sealed class Operation(Func<DataValue, DataValue, DataValue> apply, Expression left, Expression right)
    : Expression(left, right)
{
    public override DataValue Evaluate(IValues values) => apply(Operands[0].Evaluate(values), Operands[1].Evaluate(values));
}

internal sealed class Call(Function function, Expression[] arguments) : Expression(arguments)
{
    public override bool IsConstant => base.IsConstant && !function.UsesZone;

    public override DataValue Evaluate(IValues values)
    {
        var given = new Arguments { Zone = values.Zone };
        if (Operands.Length > 0)
            given.First = Operands[0].Evaluate(values);
        if (Operands.Length > 1)
            given.Second = Operands[1].Evaluate(values);
        if (Operands.Length > 2)
            given.Third = Operands[2].Evaluate(values);
        return function.Apply!(given);
    }
}

internal sealed class ListOf(Expression[] items) : Expression(items)
{
    public override DataValue Evaluate(IValues values) => DataValue.List(Operands.Select(item => item.Evaluate(values)));
}
