namespace Toolkit.Markup;

/// <summary>An operator between two values. It may have a word as well as a sign, since XML cannot hold a bare &lt; or &amp;.</summary>
internal sealed record Operator(string Sign, string? Word, int Precedence, Func<DataValue, DataValue, DataValue> Apply);

internal static class Operators
{
    /// <summary>With C#'s precedence. A sign comes before any shorter one that it starts with.</summary>
    public static readonly Operator[] All =
    [
        new("??", null, 1, (left, right) => left.IsNull ? right : left),
        new("||", "or", 2, (left, right) => left.ToBoolean() || right.ToBoolean()),
        new("&&", "and", 3, (left, right) => left.ToBoolean() && right.ToBoolean()),
        new("==", null, 4, (left, right) => AreEqual(left, right)),
        new("!=", null, 4, (left, right) => !AreEqual(left, right)),
        new("<=", "le", 5, (left, right) => Compare(left, right) <= 0),
        new(">=", "ge", 5, (left, right) => Compare(left, right) >= 0),
        new("<", "lt", 5, (left, right) => Compare(left, right) < 0),
        new(">", "gt", 5, (left, right) => Compare(left, right) > 0),
        new("+", null, 6, Add),
        new("-", null, 6, Subtract),
        new("*", null, 7, (left, right) => left.ToNumber() * right.ToNumber()),
        new("/", null, 7, (left, right) => left.ToNumber() / right.ToNumber()),
        new("%", null, 7, (left, right) => left.ToNumber() % right.ToNumber()),
    ];

    /// <summary>Many services send numbers as text, so text that spells a number equals that number.</summary>
    public static bool AreEqual(DataValue left, DataValue right) =>
        left.Kind == right.Kind && left.Kind != DataKind.Date ? left == right : left.ToNumber() == right.ToNumber();

    public static DataValue Subtract(DataValue left, DataValue right) =>
        left.Kind == DataKind.Date && right.Kind != DataKind.Date
            ? Functions.DateAt(left.ToNumber() - right.ToNumber(), _ => left.Date.Offset)
            : left.ToNumber() - right.ToNumber();

    private static DataValue Add(DataValue left, DataValue right)
    {
        if (left.Kind == DataKind.Text || right.Kind == DataKind.Text)
            return Formatting.Capped($"{left}{right}");
        double sum = left.ToNumber() + right.ToNumber();
        return left.Kind == DataKind.Date ? Functions.DateAt(sum, _ => left.Date.Offset) : sum;
    }

    /// <summary>Null when they have no order, which makes every comparison false.</summary>
    private static int? Compare(DataValue left, DataValue right)
    {
        double first = left.ToNumber();
        double second = right.ToNumber();
        if (!double.IsNaN(first) && !double.IsNaN(second))
            return first.CompareTo(second);
        return left.Kind == DataKind.Text && right.Kind == DataKind.Text
            ? string.CompareOrdinal(left.ToString(), right.ToString())
            : null;
    }
}
