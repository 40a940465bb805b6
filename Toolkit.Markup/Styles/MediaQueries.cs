using System.Text.RegularExpressions;

namespace Toolkit.Markup;

/// <summary>Parses what follows <c>@media</c>.</summary>
internal static partial class MediaQueries
{
    private const int MostAlternatives = 64;

    private static readonly string[] Measures = ["width", "height", "aspect-ratio", "levels", "depth"];

    /// <summary>The alternatives, which commas part.</summary>
    public static IReadOnlyList<ScreenQuery> Parse(Piece text) => [.. text.Split(",").Select(ParseConditions)];

    /// <summary>The alternatives under which both lists hold.</summary>
    public static IReadOnlyList<ScreenQuery> Both(
        IReadOnlyList<ScreenQuery> first,
        IReadOnlyList<ScreenQuery> second,
        Piece at
    ) =>
        first.Count * second.Count <= MostAlternatives
            ? [.. first.SelectMany(one => second.Select(other => Both(one, other)))]
            : throw at.Error($"The conditions come to more than {MostAlternatives} alternatives. Use fewer commas.");

    private static ScreenQuery Both(ScreenQuery one, ScreenQuery other) =>
        new()
        {
            MinWidth = Math.Max(one.MinWidth, other.MinWidth),
            MaxWidth = Math.Min(one.MaxWidth, other.MaxWidth),
            MinHeight = Math.Max(one.MinHeight, other.MinHeight),
            MaxHeight = Math.Min(one.MaxHeight, other.MaxHeight),
            MinAspect = Math.Max(one.MinAspect, other.MinAspect),
            MaxAspect = Math.Min(one.MaxAspect, other.MaxAspect),
            MinLevels = Math.Max(one.MinLevels, other.MinLevels),
            MaxLevels = Math.Min(one.MaxLevels, other.MaxLevels),
        };

    private static ScreenQuery ParseConditions(Piece text)
    {
        var query = new ScreenQuery();
        Piece rest = text;
        do
        {
            Match found = Condition().Match(rest.Sheet, rest.Start, rest.Length);
            if (!found.Success)
                throw rest.Error(
                    $"{Spelling.Quote(rest.Text)} is not a condition. Write one like (max-height: 40px), and join them with 'and'."
                );
            if (found.Groups["name"] is { Success: true } name)
                query = Both(query, ParseFeature(Of(name), Of(found.Groups["value"]).Trim()));
            rest = rest[found.Length..].Trim();
        } while (rest.Length > 0);
        return query;

        Piece Of(Group group) => text with { Start = group.Index, End = group.Index + group.Length };
    }

    private static ScreenQuery ParseFeature(Piece name, Piece value)
    {
        string key = Spelling.Key(name.Text);
        bool setsLeast = !key.StartsWith("max", StringComparison.Ordinal);
        bool setsMost = !key.StartsWith("min", StringComparison.Ordinal);
        try
        {
            return (setsLeast && setsMost ? key : key[3..]) switch
            {
                "width" => new() { MinWidth = Least(Whole()), MaxWidth = Most(Whole()) },
                "height" => new() { MinHeight = Least(Whole()), MaxHeight = Most(Whole()) },
                "levels" => Levels(Whole()),
                "depth" => Levels(1 << Literals.Whole(value.Text, 1, 8)),
                "aspectratio" => new()
                {
                    MinAspect = setsLeast ? Ratio() : 0,
                    MaxAspect = setsMost ? Ratio() : double.PositiveInfinity,
                },
                "orientation" when Spelling.Same(value.Text, "portrait") => new() { MaxAspect = 1 },
                "orientation" when Spelling.Same(value.Text, "landscape") => new() { MinAspect = Math.BitIncrement(1.0) },
                "orientation" => throw Literals.Bad(value.Text, "portrait or landscape"),
                _ => throw name.Error(
                    $"There is no feature {Spelling.Quote(name.Text)}. {Spelling.Suggest(name.Text, Features())}"
                ),
            };
        }
        catch (FormatException error)
        {
            throw value.Error(error.Message);
        }

        int Whole() => Literals.Whole(value.Text);
        int Least(int limit) => setsLeast ? limit : 0;
        int Most(int limit) => setsMost ? limit : int.MaxValue;
        ScreenQuery Levels(int levels) => new() { MinLevels = Least(levels), MaxLevels = Most(levels) };
        double Ratio() =>
            value.Text.Split('/') is [string across, string down]
                ? Literals.Number(across) / Literals.Number(down)
                : Literals.Number(value.Text);
    }

    private static IEnumerable<string> Features() =>
        Measures.SelectMany(measure => (string[])[measure, $"min-{measure}", $"max-{measure}"]).Append("orientation");

    [GeneratedRegex(
        @"^(?:and\s*)?(?:\(\s*(?<name>[\w-]+)\s*:(?<value>[^()]*)\)|screen\b|all\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Condition();
}
