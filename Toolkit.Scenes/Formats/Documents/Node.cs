using System.Globalization;

namespace Toolkit.Scenes;

/// <summary>
/// A value of a JSON file, or an element or attribute of an XML one, with its line for errors.
/// One tree for both lets one reader take both of Tiled's formats.
/// </summary>
internal sealed class Node(string file, string name, int line)
{
    private List<Node>? _children;

    public string File => file;

    /// <summary>Empty for an item of an array.</summary>
    public string Name => name;

    public string? Text { get; set; }

    /// <summary>A layer's cells, which are too many to be nodes.</summary>
    public List<uint>? Numbers { get; set; }

    public IReadOnlyList<Node> Children => _children ?? [];

    public Node? this[string child] => _children?.Find(node => node.Name == child);

    public void Add(Node child) => (_children ??= []).Add(child);

    public Node Require(string child) => this[child] ?? throw Error($"'{child}' is missing. Export the file again.");

    /// <summary>The items of a list. XML has some with no element round them.</summary>
    public IEnumerable<Node> List(string plural, string singular) =>
        this[plural]?.Children ?? Children.Where(node => node.Name == singular);

    public string? String(string child) => this[child]?.Text is { Length: > 0 } text ? text : null;

    /// <summary>True for JSON's true, XML's 1, and an empty XML element that is there to say so.</summary>
    public bool? Flag(string child) => this[child] is { } node ? node.Text is not ("0" or "false") : null;

    public double Number(double min, double max) =>
        double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= min && value <= max
            ? value
            : throw Error(
                FormattableString.Invariant($"'{name}' is {AssetStream.Quote(Text)}, and must be a number from {min} to {max}."));

    public int Whole(int min, int max) =>
        Number(min, max) is var value && double.IsInteger(value)
            ? (int)value
            : throw Error($"'{name}' must be a whole number.");

    /// <summary>
    /// The file that its text names, which lies beside this one. A file saved on Windows may use backslashes.
    /// </summary>
    public string Path()
    {
        if (string.IsNullOrEmpty(Text))
            throw Error($"'{name}' names no file. Export the file again.");
        string folder = System.IO.Path.GetDirectoryName(file) ?? "";
        string written = Text.Replace('\\', '/');
        string path = System.IO.Path.Combine(folder, written);

        // Editors record where a file was on the author's machine, and people then copy the two to one folder.
        string beside = System.IO.Path.Combine(folder, System.IO.Path.GetFileName(written));
        return new[] { path, beside }.FirstOrDefault(System.IO.File.Exists)
            ?? throw Error(
                $"it needs the file {AssetStream.Quote(System.IO.Path.GetFileName(written))}, which is missing. Copy that beside it.");
    }

    public AssetException Error(string cause, int linesOn = 0) => new(file, cause, line + linesOn);
}
