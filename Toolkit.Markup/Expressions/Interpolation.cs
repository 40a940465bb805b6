using System.Text;

namespace Toolkit.Markup;

/// <summary>Parses an attribute: text with <c>{expression,width:format}</c> in it, as in C#.</summary>
internal sealed class Interpolation(Attr attribute, INames names)
{
    private const int WidestField = 100;

    private readonly string _text = attribute.Value;
    private int _at;

    /// <summary>An attribute that is one expression and nothing else keeps that value's kind. Any other is text.</summary>
    public Expression Parse() => ParseUntil(separator: null);

    /// <summary>Splits at the commas of the attribute itself, so a comma in the data never starts an item.</summary>
    public Expression ParseList()
    {
        List<Expression> items = [];
        for (; _at <= _text.Length; _at++)
            items.Add(ParseUntil(','));

        // A lone value may be a whole list.
        return items is [Expression only] ? only : ParserAt(0).Checked(new ListOf([.. items]));
    }

    private Expression ParseUntil(char? separator)
    {
        List<Expression> pieces = [];
        var literal = new StringBuilder();
        while (_at < _text.Length && _text[_at] != separator)
        {
            char c = _text[_at++];
            bool doubled = c is '{' or '}' && _at < _text.Length && _text[_at] == c;
            if (doubled)
                _at++;
            if (c == '{' && !doubled)
            {
                EndLiteral(last: false);
                pieces.Add(ParseHole());
            }
            else
            {
                literal.Append(c);
            }
        }
        EndLiteral(last: true);
        return pieces switch
        {
            [] => new Constant(""),
            [Expression only] => only,
            _ => ParserAt(0).Checked(new Joined([.. pieces])),
        };

        void EndLiteral(bool last)
        {
            string text = literal.ToString();
            literal.Clear();
            if (separator is not null && pieces.Count == 0)
                text = text.TrimStart();
            if (separator is not null && last)
                text = text.TrimEnd();
            if (text != "")
                pieces.Add(new Constant(text));
        }
    }

    private Expression ParseHole()
    {
        ExpressionParser parser = ParserAt(_at);
        Expression value = parser.ParseExpression();
        int width = parser.Take(",") ? ParseWidth(parser) : 0;
        if (parser.Take("}"))
        {
            _at = parser.At;
            return width == 0 ? value : parser.Checked(new Formatted(value, width, null));
        }
        if (!parser.Take(":"))
            throw parser.Unexpected("'}'", "Close the expression. For a plain brace, write {{.");
        int end = _text.IndexOf('}', parser.At);
        if (end < 0)
            throw parser.Error("The format has no end. Close it with }.");
        string format = _text[parser.At..end];
        if (format == "" || !Formatting.IsValid(format))
            throw parser.Error(
                $"{Spelling.Quote(format)} is not a format. Use one of .NET's, such as F1, N0, 0.## or HH:mm."
            );
        _at = end + 1;
        return parser.Checked(new Formatted(value, width, format));
    }

    private static int ParseWidth(ExpressionParser parser)
    {
        int at = parser.At;
        double width = parser.ParseExpression() is { IsConstant: true } constant
            ? constant.EvaluateConstant().ToNumber()
            : double.NaN;
        return Math.Abs(width) <= WidestField
            ? (int)width
            : throw parser.Error($"A width follows the comma. Use a number from -{WidestField} to {WidestField}.", at);
    }

    private ExpressionParser ParserAt(int index) => new(attribute, names, index);
}
