namespace Toolkit.Markup;

/// <summary>Reads a screen file with its includes filled in, and notes each file that it touches, for hot reload.</summary>
internal sealed class ScreenReader(ErrorList errors)
{
    public const int FormatVersion = 1;

    private readonly List<string> _open = [];
    private readonly HashSet<string> _included = [];

    /// <summary>What included files declare, which holds for the whole screen wherever they are included.</summary>
    private readonly List<Element> _declared = [];

    /// <summary>The same, with the copies from a file that is included again.</summary>
    private readonly HashSet<Element> _declaredInPlace = [];
    private int _reads;
    private int _elements;

    /// <summary>The files, even those that are missing, each as it was just before it was read.</summary>
    public Dictionary<string, FileStamp> Files { get; } = [];

    public Element ReadScreen(string path, WidgetCatalog catalog)
    {
        Element screen = Read(path, FilePosition.StartOf(path));

        // Only now is it known which of them are uses of a template or widget that hides a declaration's name.
        HashSet<string> templates =
        [
            .. screen.Children.Concat(_declared).Where(each => each.Key == "template").Select(each => Spelling.Key(each["name"]?.Value ?? "")),
        ];
        _declaredInPlace.RemoveWhere(each => templates.Contains(each.Key) || catalog.Find(each.Name)?.Create is not null);
        TakeOutDeclarations(screen);
        screen.Children.InsertRange(0, _declared.Where(_declaredInPlace.Contains));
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

    private List<Element> Include(Element include, int depth)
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
        Element[] own = [.. root.Children.Where(child => Vocabulary.IsDeclaration(child) && _declaredInPlace.Add(child))];
        if (_included.Add(fullPath))
            _declared.AddRange(own);
        return root.Children;
    }

    private void TakeOutDeclarations(Element parent)
    {
        parent.Children.ForEach(TakeOutDeclarations);
        parent.Children.RemoveAll(_declaredInPlace.Contains);
    }
}
