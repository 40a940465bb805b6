namespace Toolkit.Markup;

/// <summary>Reads a screen file with its includes filled in, and notes each file that it touches, for hot reload.</summary>
internal sealed class ScreenReader(ErrorList errors)
{
    public const int FormatVersion = 1;

    private readonly List<string> _open = [];
    private readonly HashSet<string> _included = [];

    /// <summary>What included files declare, which holds for the whole screen wherever they are included.</summary>
    private readonly List<Element> _declared = [];
    private int _reads;
    private int _elements;

    /// <summary>The files, even those that are missing, each as it was just before it was read.</summary>
    public Dictionary<string, FileStamp> Files { get; } = [];

    public Element ReadScreen(string path)
    {
        Element screen = Read(path, FilePosition.StartOf(path));
        screen.Children.InsertRange(0, _declared);
        return screen;
    }

    public string ReadText(string path, FilePosition namedAt)
    {
        if (++_reads > Limits.Files)
            throw new MarkupException(
                namedAt,
                $"The screen reads more than {Limits.Files} files. Use a <Template> for what repeats."
            );
        Note(path);
        return TextFile.Read(path, namedAt);
    }

    public void Note(string path)
    {
        if (path != "")
            Files.TryAdd(Path.GetFullPath(path), FileStamp.Of(path));
    }

    private static void CheckRoot(Element root)
    {
        if (root.Key != "screen")
            throw new MarkupException(
                root.Position,
                $"The file starts with <{root.Name}>. Put everything inside <Screen version=\"1\">."
            );
        if (root["version"] is not { } version)
            return;
        double number = ((DataValue)version.Value).ToNumber();
        if (number > FormatVersion)
            throw new MarkupException(
                version.ValuePosition,
                $"The file is in format {version.Value}, and this release reads up to {FormatVersion}. Upgrade the program."
            );
        if (number != FormatVersion)
            throw new MarkupException(
                version.ValuePosition,
                $"{Spelling.Quote(version.Value)} is not a format version. Write version=\"{FormatVersion}\"."
            );
        root.Attributes.Remove(version);
    }

    private Element Read(string path, FilePosition namedAt, int depth = 1)
    {
        string text = ReadText(path, namedAt);
        Element root = XmlElements.Parse(text, path);
        CheckRoot(root);
        _open.Add(Path.GetFullPath(path));
        FillIncludes(root, depth);
        _open.RemoveAt(_open.Count - 1);
        return root;
    }

    private void FillIncludes(Element parent, int depth)
    {
        Element[] children = [.. parent.Children];
        parent.Children.Clear();
        foreach (Element child in children)
        {
            if (++_elements > Limits.Elements || depth >= Limits.Nesting)
                throw new MarkupException(
                    child.Position,
                    $"With its includes, the screen passes {Limits.Elements} elements or {Limits.Nesting} levels. Simplify it."
                );
            if (child.Key == "include")
            {
                parent.Children.AddRange(Include(child, depth));
                continue;
            }
            FillIncludes(child, depth + 1);
            parent.Children.Add(child);
        }
    }

    private IEnumerable<Element> Include(Element include, int depth)
    {
        Vocabulary.Include.Check(include, errors);
        if (include["path"] is not { Value: not "" } named)
            return [];
        string path = Path.Combine(include.Folder, named.Value);
        string fullPath = Path.GetFullPath(path);
        if (_open.Contains(fullPath))
        {
            string loop = string.Join(
                " > ",
                _open.SkipWhile(open => open != fullPath).Append(fullPath).Select(Path.GetFileName)
            );
            throw new MarkupException(named.ValuePosition, $"The includes make a loop: {loop}. Remove one of them.");
        }
        Element root = Read(path, named.ValuePosition, depth);
        root.AllowOnly(["version"], errors);
        if (_included.Add(fullPath))
            _declared.AddRange(root.Children.Where(Vocabulary.IsDeclaration));
        return root.Children.Where(child => !Vocabulary.IsDeclaration(child));
    }
}
