using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;

namespace Toolkit.Markup;

/// <summary>Takes out of an SVG what is not drawn, and refuses one that would exhaust the stack or the memory.</summary>
internal sealed partial class SvgScreening
{
    private const int MaxElements = 10_000;
    private const int MaxDepth = 64;
    private const int MaxPathCharacters = 1 << 20;
    private const int MaxEmbeddedMegapixels = 16;
    private const int LongestQuote = 60;

    private readonly string _name;
    private readonly List<string> _warnings = [];
    private readonly Dictionary<string, XElement> _byId = [];
    private readonly HashSet<XElement> _open = [];
    private int _visited;
    private int _pathCharacters;
    private long _embeddedPixels;

    private SvgScreening(string name) => _name = name;

    /// <summary>Edits the tree, and says what it took out.</summary>
    public static IReadOnlyList<string> Screen(XElement root, string name)
    {
        var screening = new SvgScreening(name);
        screening.RemoveText(root);
        foreach (XElement element in root.DescendantsAndSelf())
        {
            screening.ScreenLinks(element);
            if (element.Attribute("id") is { } id)
                screening._byId.TryAdd(id.Value, element);
        }
        screening.Visit(root, depth: 0);
        return [.. screening._warnings.Distinct()];
    }

    public static void CheckLimits(string name, int elements, int depth)
    {
        if (elements > MaxElements || depth > MaxDepth)
        {
            throw new AssetException(
                name,
                $"the SVG is past the limit of {MaxElements} elements, counting each reuse, and {MaxDepth} levels. Simplify it, or export it as PNG."
            );
        }
    }

    /// <summary>Text would depend on the fonts of the machine, and a board may have none.</summary>
    private void RemoveText(XElement root)
    {
        List<XElement> texts = [.. root.Descendants().Where(element => element.Name.LocalName is "text" or "flowRoot" or "foreignObject")];
        if (texts.Any(text => !string.IsNullOrWhiteSpace(text.Value)))
            _warnings.Add("Its text is left out. Convert the text to paths in your editor.");
        texts.Remove();
    }

    private void ScreenLinks(XElement element)
    {
        foreach (XAttribute link in element.Attributes().Where(IsLink).ToList())
        {
            string target = link.Value.Trim();
            if (element.Name.LocalName == "a")
                link.Remove();
            else if (!target.StartsWith('#') && !IsEmbeddedPicture(target))
            {
                _warnings.Add($"Its reference to '{target[..Math.Min(target.Length, LongestQuote)]}' is left out. Embed that as PNG or as paths.");
                link.Remove();
            }
        }
        IEnumerable<string> styles = element.Attributes().Select(attribute => attribute.Value);
        if (styles.Append(element.Name.LocalName == "style" ? element.Value : "").Any(OutsideStyle().IsMatch))
            _warnings.Add("A style that it takes from another file is left out. Put the style in the SVG.");
    }

    /// <summary>Whether a link is a data address that holds a bitmap. Skia decodes those whole.</summary>
    private bool IsEmbeddedPicture(string target)
    {
        Match prefix = BitmapAddress().Match(target);
        byte[] bytes = new byte[target.Length];
        if (!prefix.Success || !Convert.TryFromBase64Chars(target.AsSpan(prefix.Length), bytes, out int length))
            return false;
        using SKData data = SKData.CreateCopy(bytes.AsSpan(0, length));
        using SKCodec? codec = SKCodec.Create(data);
        if (codec is null)
            return false;
        _embeddedPixels += (long)codec.Info.Width * codec.Info.Height;
        if (_embeddedPixels > MaxEmbeddedMegapixels * 1_000_000)
            throw new AssetException(_name, $"the pictures in the SVG are past the limit of {MaxEmbeddedMegapixels} megapixels. Scale them down.");
        return true;
    }

    /// <summary>Walks the tree as drawing does, through each reference.</summary>
    private void Visit(XElement element, int depth)
    {
        CheckLimits(_name, ++_visited, depth);
        _pathCharacters += (element.Attribute("d") ?? element.Attribute("points"))?.Value.Length ?? 0;
        if (_pathCharacters > MaxPathCharacters)
            throw new AssetException(_name, $"the SVG's paths are past the limit of {MaxPathCharacters >> 20} MB. Simplify it, or export it as PNG.");
        if (!_open.Add(element))
            throw new AssetException(_name, $"the element '{element.Attribute("id")?.Value}' contains or refers to itself. Remove that reference.");
        foreach (XElement next in element.Elements().Concat(Referenced(element)))
            Visit(next, depth + 1);
        _open.Remove(element);
    }

    private IEnumerable<XElement> Referenced(XElement element) =>
        element
            .Attributes()
            .SelectMany(IdsIn)
            .Select(id => _byId.GetValueOrDefault(id))
            .OfType<XElement>();

    private static IEnumerable<string> IdsIn(XAttribute attribute) =>
        IsLink(attribute)
            ? [attribute.Value.Trim().TrimStart('#')]
            : LocalUrl().Matches(attribute.Value).Select(match => match.Groups[1].Value);

    private static bool IsLink(XAttribute attribute) => attribute.Name.LocalName == "href";

    [GeneratedRegex("""url\(\s*["']?#([^)"'\s]+)""")]
    private static partial Regex LocalUrl();

    [GeneratedRegex("""@import|url\((?>\s*["']?)(?!#|data:)""", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideStyle();

    [GeneratedRegex("^data:image/(png|jpe?g|gif|webp|bmp);base64,", RegexOptions.IgnoreCase)]
    private static partial Regex BitmapAddress();
}
