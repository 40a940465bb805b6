using System.Text.RegularExpressions;

namespace Toolkit.Markup;

internal sealed record Declaration(Piece Name, Piece Value);

/// <summary>A rule as it was written. It holds on a panel that meets any of its queries.</summary>
internal sealed record SheetRule(
    IReadOnlyList<ScreenQuery> Panels,
    Piece Selectors,
    IReadOnlyList<Declaration> Declarations
);

/// <summary>Cuts a style sheet into rules.</summary>
internal sealed partial class SheetParser(ErrorList errors)
{
    private readonly List<SheetRule> _rules = [];

    public static List<SheetRule> Parse(string text, FilePosition origin, ErrorList errors)
    {
        var parser = new SheetParser(errors);
        errors.Catch(() =>
        {
            var rest = new Piece(WithoutComments(text, origin), origin, 0, text.Length);
            parser.ParseRules(ref rest, [new ScreenQuery()], opening: null, depth: 0);
        });
        return parser._rules;
    }

    /// <summary>Blanks them, so that everything else keeps its place.</summary>
    private static string WithoutComments(string text, FilePosition origin) =>
        QuoteOrComment()
            .Replace(text, found => found.Value switch
                {
                    ['/', '*', .., '*', '/'] => string.Concat(found.Value.Select(c => c == '\n' ? c : ' ')),
                    ['/', '*', ..] => throw new MarkupException(
                        origin.After(text.AsSpan(0, found.Index)),
                        "This comment has no end. Close it with */."
                    ),
                    _ => found.Value,
                });

    private static bool StartsWith(Piece piece, string word) =>
        piece.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    private static MarkupException Unclosed(Piece opening) => opening.Error("This block has no end. Close it with }.");

    private void ParseRules(ref Piece rest, IReadOnlyList<ScreenQuery> panels, Piece? opening, int depth)
    {
        const string Media = "@media";
        while (rest.Find("{};") is >= 0 and int stop)
        {
            Piece head = rest[..stop].Trim();
            char sign = rest[stop];
            rest = rest[(stop + 1)..];
            if (sign == '}' && head.Length == 0 && opening is not null)
                return;
            if (sign != '{')
            {
                if (sign == '}' || (head.Length > 0 && !StartsWith(head, "@charset")))
                    errors.Add(head.Position, Stray(head));
            }
            else if (StartsWith(head, Media))
            {
                if (depth >= Limits.Nesting)
                    throw head.Error($"@media nests more than {Limits.Nesting} deep. Join the conditions with 'and'.");
                IReadOnlyList<ScreenQuery> inner = [];
                errors.Catch(() => inner = MediaQueries.Both(panels, MediaQueries.Parse(head[Media.Length..]), head));
                ParseRules(ref rest, inner, head, depth + 1);
            }
            else
            {
                ParseRule(ref rest, panels, head);
            }
        }
        if (opening is { } unclosed)
            throw Unclosed(unclosed);
        if (rest.Trim() is { Length: > 0 } stray)
            errors.Add(stray.Position, Stray(stray));
    }

    private static string Stray(Piece text) =>
        text.Length switch
        {
            0 => "This } closes nothing. Remove it.",
            _ when StartsWith(text, "@import") => "@import is not read. Add another <Style path=\"...\" /> to the screen.",
            _ => $"{Spelling.Quote(text.Text)} is outside any rule. Write selector {{ property: value }}.",
        };

    private void ParseRule(ref Piece rest, IReadOnlyList<ScreenQuery> panels, Piece head)
    {
        if (StartsWith(head, "@"))
            throw head.Error($"There is no rule {Spelling.Quote(head.Text.Split(' ')[0])}. Did you mean '@media'?");
        int end = rest.Find("{}");
        if (end < 0 || rest[end] == '{')
            throw Unclosed(head);
        List<Declaration> declarations = [];
        foreach (Piece line in rest[..end].Split(";").Where(line => line.Length > 0))
        {
            if (line.Find(":") is > 0 and int colon)
                declarations.Add(new Declaration(line[..colon].Trim(), line[(colon + 1)..].Trim()));
            else
                errors.Add(line.Position, $"{Spelling.Quote(line.Text)} has no colon. Write property: value.");
        }
        _rules.Add(new SheetRule(panels, head, declarations));
        rest = rest[(end + 1)..];
    }

    [GeneratedRegex("""/\*.*?(\*/|\z)|"[^"\n]*"|'[^'\n]*'""", RegexOptions.Singleline)]
    private static partial Regex QuoteOrComment();
}
