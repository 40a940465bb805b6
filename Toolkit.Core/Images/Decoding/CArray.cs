using System.Globalization;
using System.Text.RegularExpressions;

namespace Toolkit.Core;

/// <summary>The first array of numbers in a C source file, and what the file says of its size.</summary>
internal sealed partial class CArray
{
    /// <summary>More sizes, and more words in a statement, than any real header has.</summary>
    private const int MaxItems = 10_000;

    private static readonly char[] DirectiveSeparators = [.. "#(); \t\0\u00A0"];

    private readonly Dictionary<string, int> _widths = [];
    private readonly Dictionary<string, int> _heights = [];
    private Size? _commented;

    public string Name { get; private set; } = "";

    /// <summary>The bits in each value: 8, 16 or 32.</summary>
    public int ValueBits { get; private set; } = 8;

    public List<uint> Values { get; } = [];

    /// <summary>How many values the first inner array has. 0 when there is none.</summary>
    public int InnerCount { get; private set; }

    /// <summary>Null when the text has no array and no size, and so is no image at all.</summary>
    public static CArray? Parse(ReadOnlySpan<char> source, ImageJob job)
    {
        var array = new CArray();
        var tokens = new CTokens(source);
        List<string> statement = [];
        while (tokens.MoveNext())
        {
            if (tokens.IsComment)
                array.NoteComment(tokens.Text);
            else if (tokens.IsDirective)
                array.NoteDirective(tokens.Text);
            else if (tokens.Is("{") && array.Values.Count == 0 && array.Declare(statement))
                array.ReadValues(ref tokens, job);
            else if (tokens.Is(";") || tokens.Is("{") || tokens.Is("}"))
            {
                if (statement is [.., string name, "=", string value])
                    array.NoteDimension(name, value);
                statement.Clear();
            }
            else if (statement.Count < MaxItems)
                statement.Add(tokens.Text.ToString());
        }
        if (array.Values.Count > 0)
            return array;
        if (array._widths.Count > 0)
            throw job.Error("the file has a width but no array of numbers, so it may be cut short. Export it again.");
        return null;
    }

    /// <summary>The sizes that the picture may have. There is one where the file ties a size to this array.</summary>
    public List<Size> Sizes()
    {
        string name = Plain(Name);
        List<(string Prefix, Size Size)> pairs =
        [
            .. _widths
                .Where(width => _heights.ContainsKey(width.Key))
                .Select(width => (width.Key, new Size(width.Value, _heights[width.Key]))),
        ];

        // LOGO_WIDTH belongs to logo_bits. It may not belong to logo_small_bits, so that is only a candidate.
        string stem = Plain(Suffix().Replace(Name, ""));
        if (pairs.FindIndex(pair => pair.Prefix == name || pair.Prefix == stem) is >= 0 and int own)
            return [pairs[own].Size];
        Size?[] mentioned = [_commented, SizeIn(Name)];
        return [.. pairs.Select(pair => pair.Size).Union(mentioned.OfType<Size>())];
    }

    /// <summary>Takes the name and type from the words before a brace, if they declare an array.</summary>
    private bool Declare(List<string> statement)
    {
        int bracket = statement.IndexOf("[");
        if (bracket < 1 || statement[^1] is not ("=" or "]") || statement.Contains("*"))
            return false;

        // An XBM is named after its file, so the name may hold hyphens and dots.
        int first = bracket - 1;
        while (first >= 2 && statement[first - 1] is "-" or ".")
            first -= 2;
        Name = string.Concat(statement[first..bracket]);
        ValueBits = statement[..first].Select(BitsOfType).DefaultIfEmpty(8).Max();
        statement.Clear();
        return true;
    }

    private static int BitsOfType(string word) =>
        word switch
        {
            "short" or "uint16_t" or "int16_t" or "u16" or "word" => 16,
            "long" or "uint32_t" or "int32_t" or "u32" => 32,
            _ => 8,
        };

    private void ReadValues(ref CTokens tokens, ImageJob job)
    {
        bool negative = false;
        for (int depth = 1; depth > 0;)
        {
            if (!tokens.MoveNext())
                throw job.Error($"the array {Name} has no closing brace, so the file is cut short. Copy or export it again.");
            if (tokens.IsComment)
            {
                NoteComment(tokens.Text);
                continue;
            }
            if (tokens.Is("{"))
                depth++;
            else if (tokens.Is("}") && --depth == 1 && InnerCount == 0)
                InnerCount = Values.Count;
            else if (CTokens.Number(tokens.Text) is { } value)
                Values.Add(negative ? (uint)-value & (uint.MaxValue >> (32 - ValueBits)) : value);
            else if (tokens.Text is not ("," or "}" or "-" or "(" or ")" or "unsigned" or "char" or "byte" or "uint8_t"))
            {
                string found = tokens.Text[..Math.Min(tokens.Text.Length, 20)].ToString();
                throw job.Error($"the array holds '{found}' where a number belongs. Correct it, or export it again.", tokens.Line);
            }
            negative = tokens.Is("-");
        }
    }

    /// <summary>image2cpp gives the size only in a comment before the values.</summary>
    private void NoteComment(ReadOnlySpan<char> comment)
    {
        if (Values.Count == 0)
            _commented = SizeIn(comment.ToString()) ?? _commented;
    }

    private void NoteDirective(ReadOnlySpan<char> directive)
    {
        string[] words = directive.ToString().Split(DirectiveSeparators, StringSplitOptions.RemoveEmptyEntries);
        if (words is ["define", _, .., string value])
            NoteDimension(string.Concat(words[1..^1]), value);
    }

    private void NoteDimension(string name, string value)
    {
        Match match = Dimension().Match(name);
        Dictionary<string, int> known = match.Groups["width"].Success ? _widths : _heights;
        if (match.Success && CTokens.Number(value) is { } number && known.Count < MaxItems)
            known.TryAdd(Plain(name[..match.Index]), int.CreateSaturating(number));
    }

    private static Size? SizeIn(string text) =>
        WidthByHeight().Match(text) is { Success: true, Groups: var groups }
            ? new Size(int.Parse(groups[1].ValueSpan, CultureInfo.InvariantCulture), int.Parse(groups[2].ValueSpan, CultureInfo.InvariantCulture))
            : null;

    private static string Plain(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex("((?<width>width|_w)|height|_h)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Dimension();

    [GeneratedRegex("_?(bits|bitmap|bmp|data|map|xbm)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Suffix();

    [GeneratedRegex("(?<![0-9])([1-9][0-9]{0,4}) ?[xX] ?([1-9][0-9]{0,4})(?![0-9])")]
    private static partial Regex WidthByHeight();
}
