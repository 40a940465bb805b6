using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>The 16x16 icons, from Embedded/icons.txt. Each block of it is a line of names above the rows of those icons.</summary>
internal static class LargeIcons
{
    public const int Side = 16;

    private static readonly Dictionary<string, Sprite> ByName = Read();

    public static Sprite? Named(string name) => ByName.GetValueOrDefault(name);

    private static Dictionary<string, Sprite> Read()
    {
        Dictionary<string, Sprite> icons = [];
        string[] lines = EmbeddedFonts.Text("icons").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        foreach (string[] block in lines.Chunk(1 + Side))
        {
            foreach ((int column, string name) in block[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
                icons[name] = Sprite.FromAscii(string.Join('\n', block.Skip(1).Select(row => row.Split(' ')[column])));
        }
        return icons;
    }
}
