using System.IO.Compression;
using System.Text;
using UnicodeTables;
using Table = System.Collections.Generic.SortedDictionary<long, int>;

const string Output = "Toolkit.Fonts/Embedded/unicode.bin.gz";
string folder = args.Length > 0 ? args[0] : "/usr/share/unicode";
if (!Directory.Exists(Path.GetDirectoryName(Output)) || !File.Exists(Path.Combine(folder, "UnicodeData.txt")))
{
    Console.Error.WriteLine("Run this from the top of the repository, with Debian's unicode-data installed or the database's folder named.");
    return 2;
}

var database = new Database(folder);
Table compositions = [];
Table joinedForms = [];
Table decompositionIndex = [];

// Index 0 is the empty entry, for characters that do not decompose.
var decompositionText = new StringBuilder("\0\0");
foreach (string[] row in database.Rows("UnicodeData.txt").Where(row => row[5] != ""))
    AddDecomposition(Database.Hex(row[0]), row[5].Split(' '));

using (var writer = new BinaryWriter(new BufferedStream(new GZipStream(File.Create(Output), CompressionLevel.SmallestSize))))
{
    writer.Write(database.Version);
    foreach (Table table in (Table[])[Properties(), Mirrors(), Brackets(), compositions, joinedForms, decompositionIndex])
        Write(writer, table);
    writer.Write(decompositionText.ToString());
}
Console.WriteLine($"{Output}: Unicode {database.Version} in {new FileInfo(Output).Length} bytes");
return 0;

Table Properties()
{
    string[] line = database.Property("extracted/DerivedLineBreak.txt", "lb");
    string[] bidi = database.Property("extracted/DerivedBidiClass.txt", "bc");
    string[] joining = database.Property("extracted/DerivedJoiningType.txt", "jt");
    string[] width = database.Property("extracted/DerivedEastAsianWidth.txt", "ea");
    string[] category = database.Property("extracted/DerivedGeneralCategory.txt", "gc");
    bool[] pictograph = database.Has("emoji/emoji-data.txt", "Extended_Pictographic");
    bool[] invisible = database.Has("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
    bool[] leading = database.Has("PropList.txt", "Logical_Order_Exception");

    Table ranges = [];
    CharInfo? previous = null;
    for (int code = 0; code < Database.CodePoints; code++)
    {
        CharTraits traits = When(width[code] is "F" or "W" or "H", CharTraits.Wide)
            | When(pictograph[code] && category[code] == "Cn", CharTraits.FutureEmoji)
            | When(invisible[code], CharTraits.Invisible)
            | When(leading[code], CharTraits.LeadingVowel);

        // Rule LB1 of UAX 14.
        LineClass lineClass = line[code] switch
        {
            "SA" when category[code] is "Mn" or "Mc" => LineClass.CM,
            "AI" or "SA" or "SG" or "XX" => LineClass.AL,
            "CJ" => LineClass.NS,
            string name => Enum.Parse<LineClass>(name),
        };
        var info = CharInfo.Pack(lineClass, Enum.Parse<BidiClass>(bidi[code]), Enum.Parse<JoiningType>(joining[code]), traits);
        if (info != previous)
            ranges[code] = info.Bits;
        previous = info;
    }
    return ranges;

    static CharTraits When(bool condition, CharTraits trait) => condition ? trait : CharTraits.None;
}

Table Mirrors() => new(database.Rows("BidiMirroring.txt").ToDictionary(row => (long)Database.Hex(row[0]), row => Database.Hex(row[1])));

Table Brackets()
{
    Table brackets = [];
    foreach (string[] row in database.Rows("BidiBrackets.txt"))
    {
        bool opens = row[2] == "o";
        int closer = Database.Hex(opens ? row[1] : row[0]);

        // BD16 of UAX 9: these two angle brackets are canonically the same.
        closer = closer == 0x232A ? 0x3009 : closer;
        brackets[Database.Hex(row[0])] = opens ? -closer : closer;
    }
    return brackets;
}

void AddDecomposition(int code, string[] field)
{
    string tag = field[0].StartsWith('<') ? field[0].Trim('<', '>') : "";
    int[] parts = [.. field.Skip(tag == "" ? 0 : 1).Select(Database.Hex)];
    if (tag == "" && parts.Length == 2)
        compositions.TryAdd(TableKey.Pair(parts[0], parts[1]), code);

    // Of Arabic's ligatures, only those of lam with alef are required.
    bool isLamAlef = code is >= 0xFEF5 and <= 0xFEFC;
    if (Enum.TryParse(tag, ignoreCase: true, out JoinedForm form) && (parts.Length == 1 || isLamAlef))
        joinedForms.TryAdd(TableKey.Form(parts[0], isLamAlef ? parts[1] : 0, form), code);

    DecompositionKind kind = tag switch
    {
        "" => DecompositionKind.Canonical,
        "super" => DecompositionKind.Superscript,
        "sub" => DecompositionKind.Subscript,
        "fraction" => DecompositionKind.Fraction,
        "circle" => DecompositionKind.Circled,
        _ => DecompositionKind.Compatible,
    };
    string text = string.Concat(parts.Select(char.ConvertFromUtf32));
    decompositionIndex[code] = decompositionText.Length;
    decompositionText.Append((char)kind).Append((char)text.Length).Append(text);
}

static void Write(BinaryWriter writer, Table table)
{
    writer.Write7BitEncodedInt(table.Count);
    foreach ((long key, long before) in table.Keys.Zip(table.Keys.Prepend(0)))
        writer.Write7BitEncodedInt64(key - before);
    foreach ((int value, int before) in table.Values.Zip(table.Values.Prepend(0)))
        writer.Write7BitEncodedInt(value - before);
}
