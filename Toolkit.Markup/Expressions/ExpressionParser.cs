using System.Globalization;
using System.Text;

namespace Toolkit.Markup;

/// <summary>The names that an expression may use.</summary>
internal interface INames
{
    IEnumerable<string> All { get; }

    Expression? Find(string name);
}

/// <summary>Parses one expression out of an attribute's text. A mistake throws a <see cref="MarkupException"/>.</summary>
internal sealed class ExpressionParser(Attr attribute, INames names, int start)
{
    private readonly string _text = attribute.Value;
    private INames _names = names;
    private int _depth;

    /// <summary>The index of the next character to read.</summary>
    public int At { get; private set; } = start;

    private char Next => At < _text.Length ? _text[At] : '\0';

    public Expression ParseExpression()
    {
        Expression test = ParseOperations(0);
        if (!Take("?"))
            return test;
        Expression then = Nested(ParseExpression);
        Expect(":", "A conditional is written test ? this : that.");
        return Checked(new Conditional(test, then, Nested(ParseExpression)));
    }

    /// <summary>Passes a sign, if it comes next after any spaces.</summary>
    public bool Take(string sign)
    {
        SkipSpaces();
        if (!_text.AsSpan(At).StartsWith(sign, StringComparison.Ordinal))
            return false;
        At += sign.Length;
        return true;
    }

    public MarkupException Error(string message, int? at = null) =>
        new(attribute.ValuePosition.After(_text.AsSpan(0, at ?? At)), message);

    public MarkupException Unexpected(string wanted, string advice)
    {
        string found = At < _text.Length ? Spelling.Quote($"{Next}") : "the end";
        return Error($"Expected {wanted}, but found {found}. {(Next == '=' ? "To compare, write ==." : advice)}");
    }

    public Expression Checked(Expression expression) =>
        expression.Size <= Limits.ExpressionParts
            ? expression
            : throw Error(
                $"The attribute has more than {Limits.ExpressionParts} parts, with its parameters filled in. Simplify it."
            );

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';

    private Expression ParseOperations(int precedence)
    {
        Expression left = ParseUnary();
        while (TakeOperator(precedence) is { } found)
            left = Checked(new Operation(found.Apply, left, ParseOperations(found.Precedence + 1)));
        return left;
    }

    private Operator? TakeOperator(int precedence) =>
        Array.Find(Operators.All, each => each.Precedence >= precedence && (Take(each.Sign) || TakeWord(each.Word)));

    private Expression ParseUnary()
    {
        if (Take("!") || TakeWord("not"))
            return Checked(new Call(Functions.Not, [Nested(ParseUnary)]));

        // C#'s ^1 is the last item, as -1 is here.
        if (Take("-") || Take("^"))
            return Checked(new Operation(Operators.Subtract, new Constant(0), Nested(ParseUnary)));
        return ParseLookups(ParseValue());
    }

    private Expression ParseLookups(Expression target)
    {
        while (true)
        {
            if (Take(".") || Take("?."))
            {
                string member = TakeName() ?? throw Unexpected("a member's name", "Write any other key as ['my-key'].");
                target = Checked(new Lookup(target, new Constant(member)));
            }
            else if (Take("["))
            {
                target = Checked(new Lookup(target, Nested(ParseExpression)));
                Expect("]", "Close the index.");
            }
            else
            {
                return target;
            }
        }
    }

    private Expression ParseValue()
    {
        if (Take("("))
        {
            Expression inner = Nested(ParseExpression);
            Expect(")", "Close the bracket.");
            return inner;
        }
        if (Take("["))
            return Checked(new ListOf(ParseList("]")));
        if (Next is '\'' or '"')
            return new Constant(ParseText());
        if (char.IsAsciiDigit(Next))
            return new Constant(ParseNumber());
        int at = At;
        string name = TakeName()
            ?? throw Unexpected("a value", "Write a name, a number or 'text'. For a plain brace, write {{.");
        return Take("(") ? ParseCall(name, at) : Resolve(name, at);
    }

    private Expression Resolve(string name, int at) =>
        name.ToLowerInvariant() switch
        {
            "true" => new Constant(true),
            "false" => new Constant(false),
            "null" => new Constant(default),
            _ => _names.Find(name)
                ?? throw Error(
                    $"There is no source or value named {Spelling.Quote(name)}. {Spelling.Suggest(name, _names.All)}",
                    at
                ),
        };

    private Expression ParseCall(string name, int at)
    {
        Function function = Array.Find(Functions.All, each => Spelling.Same(each.Name, name))
            ?? throw Error(
                $"There is no function {Spelling.Quote(name)}. {Spelling.Suggest(name, Functions.All.Select(each => each.Name))}",
                at
            );
        Expression[] arguments = ParseList(")", function.TakesLambda ? function : null);
        if (arguments.Length < function.Least || arguments.Length > function.Most)
            throw Error(
                $"{function.Name} cannot take {arguments.Length} arguments. Write {function.Name}({function.Parameters}).",
                at
            );
        try
        {
            return Checked(function.Make?.Invoke(arguments) ?? new Call(function, arguments));
        }
        catch (FormatException error)
        {
            throw Error(error.Message, at);
        }
    }

    private Lambda ParseLambda(Function taker)
    {
        int at = At;
        if (TakeName() is not { } name || !Names.IsValid(name) || !Take("=>"))
            throw Error($"{taker.Name} needs a name for the item. Write {taker.Name}({taker.Parameters}).", at);
        INames outer = _names;
        var inner = new Names(outer);
        Variable item = inner.AddVariable(name);
        _names = inner;
        Expression body = Nested(ParseExpression);
        _names = outer;

        // Each level would multiply the work by the length of a list, which the data chooses.
        return body.Parts().Any(part => part is Lambda)
            ? throw Error("One => cannot stand inside another. Use find or contains there.", at)
            : new Lambda(item, body);
    }

    private Expression[] ParseList(string closing, Function? lambdaTaker = null)
    {
        List<Expression> items = [];
        while (!Take(closing))
        {
            if (items.Count > 0 && !Take(","))
                throw Unexpected($"',' or '{closing}'", "Close the bracket.");
            items.Add(lambdaTaker is not null && items.Count == 1 ? ParseLambda(lambdaTaker) : Nested(ParseExpression));
        }
        return [.. items];
    }

    private string ParseText()
    {
        int opening = At++;
        var text = new StringBuilder();
        for (; At < _text.Length; At++)
        {
            if (Next == _text[opening])
            {
                At++;
                return text.ToString();
            }
            bool escaped = Next == '\\';
            if (escaped)
                At++;
            text.Append(escaped && Next == 'n' ? '\n' : Next);
        }
        throw Error($"This text has no end. Close it with {_text[opening]}.", opening);
    }

    private double ParseNumber()
    {
        int first = At;
        while (IsNamePart(Next) || Next == '.' || (Next is '+' or '-' && _text[At - 1] is 'e' or 'E'))
            At++;
        string digits = _text[first..At];
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw Error(
                $"{Spelling.Quote(digits)} is not a number. Write one like 12 or 0.5, with any unit outside the braces.",
                first
            );
    }

    private string? TakeName()
    {
        SkipSpaces();
        int first = At;
        while (IsNamePart(Next))
            At++;
        return At > first ? _text[first..At] : null;
    }

    private bool TakeWord(string? word)
    {
        int before = At;
        if (word is not null && word.Equals(TakeName(), StringComparison.OrdinalIgnoreCase))
            return true;
        At = before;
        return false;
    }

    private void Expect(string sign, string advice)
    {
        if (!Take(sign))
            throw Unexpected($"'{sign}'", advice);
    }

    private void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
            At++;
    }

    private Expression Nested(Func<Expression> parse)
    {
        if (++_depth > Limits.Nesting)
            throw Error($"The expression nests more than {Limits.Nesting} deep. Simplify it.");
        Expression inner = parse();
        _depth--;
        return inner;
    }
}
