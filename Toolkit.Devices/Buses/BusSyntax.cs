using System.Text.RegularExpressions;

namespace Toolkit.Devices;

/// <summary>
/// Cuts a bus string into its parts. Beside <c>kind:target,key=value</c>, it takes what people type from habit:
/// a device's path or name, and semicolons or spaces between the settings.
/// </summary>
/// <param name="Kind">In lower case.</param>
/// <param name="Target">Empty when there is none.</param>
/// <param name="Settings">The words that follow, each of which should be <c>key=value</c>.</param>
internal sealed partial record BusSyntax(string Kind, string Target, IReadOnlyList<string> Settings)
{
    public static BusSyntax Split(string text)
    {
        Match head = Device().Match(text);
        if (!head.Success)
            head = KindAndColon().Match(text);
        string kind = head.Groups["kind"].Value.ToLowerInvariant();
        string rest = text[head.Length..];
        if (kind == "file")
            return SplitFile(rest);

        string[] words = [.. Separator().Split(SpacedEquals().Replace(rest, "=")).Where(word => word != "")];
        return words is [string target, ..] && !target.Contains('=') ? new(kind, target, words[1..]) : new(kind, "", words);
    }

    /// <summary>Settings come off the end, so that a file's name may hold separators and equals signs.</summary>
    private static BusSyntax SplitFile(string path)
    {
        List<string> settings = [];
        path = path.TrimEnd(',', ';', ' ');
        while (LastFileSetting().Match(path) is { Success: true } last)
        {
            settings.Add(SpacedEquals().Replace(last.Groups["setting"].Value.Trim(), "="));
            path = path[..last.Index];
        }
        return new("file", path.Trim(), settings);
    }

    /// <summary>Up to the number in <c>/dev/i2c-1</c>, <c>i2c1</c>, <c>spi:/dev/spidev0.0</c> or <c>/dev/fb1</c>.</summary>
    [GeneratedRegex(@"^(?:(?<kind>i2c|spi|fb):\s*(?:/dev/)?\k<kind>|(?:/dev/)?(?<kind>i2c|spi|fb))(?:dev)?-?(?=[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Device();

    [GeneratedRegex(@"^(?<kind>[^:,;\s]*)\s*:?")]
    private static partial Regex KindAndColon();

    [GeneratedRegex(@"[,;\s]")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*=\s*")]
    private static partial Regex SpacedEquals();

    [GeneratedRegex(@"(?:,(?<setting>[^,=]*=[^,.]*)|[;\s]+(?<setting>scale\s*=[^,.]*))$", RegexOptions.IgnoreCase)]
    private static partial Regex LastFileSetting();
}
