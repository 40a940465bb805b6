using System.Globalization;

namespace Toolkit.Hosting;

/// <summary>Reads the tables in /proc and /sys. A file that is missing or cannot be read is an empty one.</summary>
/// <param name="root">The folder that holds proc and sys.</param>
internal sealed class SystemFiles(string root)
{
    public static long Number(string text) => long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : 0;

    /// <summary>Each line's words.</summary>
    public IEnumerable<string[]> Fields(string file, string separators = " :\t")
    {
        try
        {
            string[] lines = File.ReadAllLines(Path.Combine(root, file));
            return lines.Select(line => line.Split(separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A sensor that is switched off fails its read.
            return [];
        }
    }

    public string? FirstWord(string file) => Fields(file).FirstOrDefault()?.FirstOrDefault();

    public bool Exists(string path) => Path.Exists(Path.Combine(root, path));

    /// <summary>The folders in a folder, with zone2 before zone10.</summary>
    public IEnumerable<string> Folders(string folder) =>
        Exists(folder)
            ? Directory
                .GetDirectories(Path.Combine(root, folder))
                .Select(path => Path.Combine(folder, Path.GetFileName(path)))
                .OrderBy(path => path.Length)
                .ThenBy(path => path, StringComparer.Ordinal)
            : [];
}
