namespace Toolkit.Tests.Support;

/// <summary>Looks at what a widget puts on the glass.</summary>
internal static class Look
{
    public static Surface At(Widget widget, string module = OneBit)
    {
        using var tester = new ScreenTester(module);
        tester.Root.Add(widget);
        return tester.Capture();
    }

    /// <summary>The top left corner, as ASCII art.</summary>
    public static string[] Corner(this Surface glass, int width, int height) => [.. glass.ToAscii().Split('\n')[..height].Select(row => row[..width])];

    /// <summary>Whether a text stands whole anywhere on a 1-bit glass, lit or inverted.</summary>
    public static bool Shows(this Surface glass, string text, Font? font = null)
    {
        font ??= Font.Normal;
        Surface wanted = Draw(font.Measure(text).Width - 1, font.Ascent, canvas => canvas.DrawText(text, 0, 0, font));
        string[] lines = wanted.ToAscii().Split('\n');
        string[] rows = glass.ToAscii().Split('\n');
        return Holds(rows, lines) || Holds(rows, [.. lines.Select(line => string.Concat(line.Select(pixel => pixel == '#' ? '.' : '#')))]);
    }

    private static bool Holds(string[] rows, string[] lines) =>
        Enumerable
            .Range(0, rows.Length - lines.Length + 1)
            .Any(y =>
                Enumerable
                    .Range(0, Math.Max(0, rows[0].Length - lines[0].Length + 1))
                    .Any(x => lines.Index().All(line => rows[y + line.Index].AsSpan(x).StartsWith(line.Item)))
            );
}
