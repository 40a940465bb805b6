namespace Toolkit.Markup;

/// <summary>Compiles style sheets to themes: <c>screen.Theme = screen.Theme.With(StyleSheet.Load("night.css"))</c>.</summary>
public static class StyleSheet
{
    /// <summary>Compiles a file.</summary>
    /// <param name="path">The sheet.</param>
    /// <param name="widgets">The types that its selectors may name. The default is the built-in ones.</param>
    /// <exception cref="MarkupException">It cannot be read, or has errors.</exception>
    public static Theme Load(string path, WidgetCatalog? widgets = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Compile(TextFile.Read(path, FilePosition.StartOf(path)), path, widgets);
    }

    /// <summary>Compiles text. The paths of its fonts start at the current folder.</summary>
    /// <param name="text">The sheet.</param>
    /// <param name="widgets">The types that its selectors may name. The default is the built-in ones.</param>
    /// <exception cref="MarkupException">It has errors.</exception>
    public static Theme Parse(string text, WidgetCatalog? widgets = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Compile(text, "sheet", widgets);
    }

    private static Theme Compile(string text, string path, WidgetCatalog? widgets)
    {
        var errors = new ErrorList();
        List<SheetRule> rules = SheetParser.Parse(text, FilePosition.StartOf(path), errors);
        Theme theme = new SheetCompiler(widgets ?? WidgetCatalog.Default, [], new AssetCache(_ => { }), errors).Compile(
            rules
        );
        errors.ThrowIfAny();
        return theme;
    }
}
