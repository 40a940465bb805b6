namespace Toolkit.Devices;

/// <summary>How a chip's RAM is laid out, which is also what its start line moves.</summary>
internal enum RamKind
{
    /// <summary>Bytes of 8 rows. The start line moves by rows, so by bits.</summary>
    Pages,

    /// <summary>Bytes of 8 rows, but the start line moves by columns (SH1107).</summary>
    TransposedPages,

    /// <summary>Rows of nibbles.</summary>
    Nibbles,
}

/// <summary>The facts about one controller, from its datasheet. The SSD1326's come from its module sheet and from other drivers.</summary>
internal sealed record Chip
{
    private const string SinoWealth = "81:1 a0-a1 a4-a7 a8:1 ad:1 ae-af c0-cf d3:1 d5:1 d9:1 db:1 e0 e3 ee ";
    private const string Solomon = "20:1 21-22:2 2e-2f 40-7f 81:1 a0-a1 a3:2 a4-a7 a8:1 ae-af b0-b7 c0 c8 d3:1 d5:1 d9-db:1 e3 ";
    private const string SolomonDefaults = "2E A0 C0 A8 3F D3 00 A3 00 40 D9 22 DA 12 ";
    private const string Gray = "15:2 75:2 a1-a2:1 a4-a7 ae-af b1:1 b3:1 be:1 fd:1 ";

    private static readonly Chip[] All =
    [
        new(OledController.Sh1106, RamKind.Pages, 132, 8, SinoWealth + "00-1f 30-33 40-7f b0-b7 da:1")
        {
            Defaults = "32 A0 C0 A8 3F AD 8B D3 00 D5 50 D9 22 DA 12 DB 35",
            MaxSpiHz = 4_000_000,
            ResetMicroseconds = 10,
        },
        new(OledController.Sh1107, RamKind.TransposedPages, 128, 16, SinoWealth + "00-17 20-21 b0-bf dc:1")
        {
            Defaults = "A0 C0 A8 7F AD 81 D3 00 D5 50 D9 22 DB 35",
            MaxSpiHz = 4_000_000,
            ResetMicroseconds = 10,
            StartLine = 0xDC,
        },
        new(OledController.Ssd1306, RamKind.Pages, 128, 8, Solomon + "00-1f 23:1 26-27:6 29-2a:5 2c-2d:6 8d:1 ad:1 d6:1")
        {
            Defaults = SolomonDefaults + "D5 80 DB 20 8D 10",
            Windows = (0x21, 0x22),
        },
        new(OledController.Ssd1309, RamKind.Pages, 128, 8, Solomon + "00-1f 26-27:7 29-2a:7 2c-2d:7 dc:1 fd:1")
        {
            Defaults = SolomonDefaults + "D5 70 DB 34",
            Windows = (0x21, 0x22),
        },
        new(OledController.Ssd1315, RamKind.Pages, 128, 8, Solomon + "00-17 23:1 26-27:6 29-2a:7 2c-2d:6 8d:1 ad:1 d6:1")
        {
            Defaults = SolomonDefaults + "D5 80 DB 20 8D 10 AD 00 23 00 D6 00",
            Windows = (0x21, 0x22),
            PowerUpMilliseconds = 20,
        },
        // Its linear table gives level 1 no drive, so spread the same full width, 112, over 15 steps. 00 applies the table.
        new(OledController.Ssd1322, RamKind.Nibbles, 240, 128, Gray + "00 5c-5d a0:2 a8:2 a9 ab:1 b4:2 b5-b6:1 b8:15 b9 bb:1 c1:1 c7:1 ca:1 d1:2")
        {
            Defaults = "A9 A0 00 01 A2 00 CA 7F AB 01 B8 07 0F 16 1E 25 2D 34 3C 43 4B 52 5A 61 69 70 00",
            ColumnBytes = 2,
            ArgumentsAreData = true,
            WriteRam = 0x5C,
            Filler = null,
            Contrast = 0xC1,
            Normal = 0xA6,
            ResetMicroseconds = 100,
            PowerUpMilliseconds = 300,
        },
        // It has no known NOP. B7 selects the gray table that is in use anyway.
        new(OledController.Ssd1326, RamKind.Nibbles, 128, 32, Gray + "81:1 84-87 a0:1 a8:1 b7 bb:2 bc:1")
        {
            Defaults = "A0 06 A2 00 A8 1F B7",
            Filler = 0xB7,
            MaxSpiHz = 4_000_000,
            ResetMicroseconds = 2,
        },
        // As for the SSD1322. Level 15 keeps its width of 28, which sets the rated luminance and frame rate.
        new(OledController.Ssd1327, RamKind.Nibbles, 64, 128, Gray + "26-27:7 2e-2f 81:1 84-86 a0:1 a8:1 ab:1 b2 b5-b6:1 b8:15 b9 bb bc:1 d5:1")
        {
            Defaults = "2E A0 00 A2 00 A8 7F AB 01 B8 02 04 06 07 09 0B 0D 0F 11 13 15 16 18 1A 1C",
            Filler = 0xB2,
            MaxSpiHz = 6_250_000,
            ResetMicroseconds = 100,
            PowerUpMilliseconds = 300,
        },
    ];

    private readonly sbyte[] _arguments = new sbyte[256];

    /// <param name="id">Which chip.</param>
    /// <param name="kind">Its RAM layout.</param>
    /// <param name="columns">Bytes in a RAM row.</param>
    /// <param name="rows">RAM rows or pages.</param>
    /// <param name="opcodes">Its commands, as hex ranges with the argument count after a colon.</param>
    private Chip(OledController id, RamKind kind, int columns, int rows, string opcodes)
    {
        (Id, Kind, Columns, Rows) = (id, kind, columns, rows);
        if (kind == RamKind.Nibbles)
            (Windows, StartLine, Normal) = ((0x15, 0x75), 0xA1, 0xA4);
        Array.Fill(_arguments, (sbyte)-1);
        foreach (string word in opcodes.Split(' '))
        {
            string[] parts = word.Split(':');
            byte[] range = Convert.FromHexString(parts[0].Replace("-", ""));
            sbyte count = parts.Length > 1 ? sbyte.Parse(parts[1], provider: null) : (sbyte)0;
            _arguments.AsSpan(range[0]..(range[^1] + 1)).Fill(count);
            MaxArguments = Math.Max(MaxArguments, count);
        }
    }

    public OledController Id { get; }

    public string Name => Id.ToString().ToUpperInvariant();

    public RamKind Kind { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>The COM lines, over which the start line wraps.</summary>
    public int Lines =>
        Kind == RamKind.Pages ? Rows * 8
        : Kind == RamKind.TransposedPages ? Columns
        : Rows;

    /// <summary>The SEG lines.</summary>
    public int Segments =>
        Kind == RamKind.Pages ? Columns
        : Kind == RamKind.TransposedPages ? Rows * 8
        : Columns * 2;

    public int MaxArguments { get; }

    /// <summary>Bytes in one column address.</summary>
    public int ColumnBytes { get; private init; } = 1;

    /// <summary>Settings sent wherever a module names none, so that a refresh repairs those registers too.</summary>
    public string Defaults { get; private init; } = "";

    /// <summary>The opcodes that set the column and row windows.</summary>
    public (byte Columns, byte Rows)? Windows { get; private init; }

    /// <summary>The start line's opcode. 40 carries the line in its low bits; the others take an argument.</summary>
    public byte StartLine { get; private init; } = 0x40;

    public byte Contrast { get; private init; } = 0x81;

    /// <summary>The opcode that ends inverse, which is A7 on every chip.</summary>
    public byte Normal { get; private init; } = 0xA6;

    /// <summary>A command that does nothing, to feed a chip that is still waiting for arguments.</summary>
    public byte? Filler { get; private init; } = 0xE3;

    public bool ArgumentsAreData { get; private init; }

    /// <summary>The command that must come before RAM data.</summary>
    public byte? WriteRam { get; private init; }

    public int MaxSpiHz { get; private init; } = 10_000_000;

    public int ResetMicroseconds { get; private init; } = 3;

    /// <summary>From logic power to the first command.</summary>
    public int PowerUpMilliseconds { get; private init; }

    public static Chip Of(OledController id) =>
        Enum.IsDefined(id)
            ? All[(int)id]
            : throw new ArgumentException($"Unknown controller {id}. Use one of: {string.Join(", ", Enum.GetNames<OledController>())}.");

    /// <summary>The number of arguments that an opcode takes, or -1 when the chip lacks it.</summary>
    public int Arguments(int opcode) => _arguments[opcode];
}
