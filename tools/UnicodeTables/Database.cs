using System.Globalization;

namespace UnicodeTables;

/// <summary>Reads the files of the Unicode Character Database, whose format UAX 44 gives.</summary>
internal sealed class Database(string folder)
{
    public const int CodePoints = 0x110000;

    private const string Default = "# @missing:";

    /// <summary>Each file's first line is like "# LineBreak-15.0.0.txt".</summary>
    public string Version => Path.GetFileNameWithoutExtension(Lines("LineBreak.txt").First()).Split('-')[1];

    public static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    public IEnumerable<string[]> Rows(string file) => Lines(file).Select(Fields).Where(fields => fields.Length > 1);

    /// <summary>The short name of a property's value, for every code point.</summary>
    public string[] Property(string file, string property)
    {
        Dictionary<string, string> shortNames = Rows("PropertyValueAliases.txt")
            .Where(row => row[0] == property)
            .ToDictionary(row => row[2], row => row[1]);
        IEnumerable<string[]> defaults = Lines(file)
            .Where(line => line.StartsWith(Default, StringComparison.Ordinal))
            .Select(line => Fields(line[Default.Length..]));

        string[] values = new string[CodePoints];
        foreach (string[] row in defaults.Concat(Rows(file)))
            values.AsSpan(Range(row[0])).Fill(shortNames.GetValueOrDefault(row[1], row[1]));
        return values;
    }

    /// <summary>Whether a file gives a value, for every code point.</summary>
    public bool[] Has(string file, string value)
    {
        bool[] has = new bool[CodePoints];
        foreach (string[] row in Rows(file).Where(row => row[1] == value))
            has.AsSpan(Range(row[0])).Fill(true);
        return has;
    }

    private static string[] Fields(string line) => line.Split('#')[0].Split(';', StringSplitOptions.TrimEntries);

    private static Range Range(string field)
    {
        string[] ends = field.Split("..");
        return Hex(ends[0])..(Hex(ends[^1]) + 1);
    }

    private IEnumerable<string> Lines(string file) => File.ReadLines(Path.Combine(folder, file));
}
