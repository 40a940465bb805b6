using Toolkit.Core;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>What the driver knows of one controller. Each file in the Chips folder fills one in from a datasheet.</summary>
internal sealed class Chip
{
    // These are the same on every controller that has them.
    public const byte Inverse = 0xA7;
    public const byte DisplayOff = 0xAE;
    public const byte DisplayOn = 0xAF;

    private readonly CommandSpec?[] _byOpcode = new CommandSpec?[256];
    private readonly ChipRam _ram;

    public Chip(OledController id, ChipRam ram, CommandSpec[] commands)
    {
        Id = id;
        _ram = ram;
        foreach (CommandSpec command in commands)
        {
            for (int opcode = command.Opcode; opcode <= command.LastOpcode; opcode++)
                _byOpcode[opcode] = command;
            MaxArguments = Math.Max(MaxArguments, command.Arguments);
        }
    }

    public OledController Id { get; }

    public string Name => Id.ToString().ToUpperInvariant();

    public RamKind Kind => _ram.Kind;

    /// <summary>Bytes in a RAM row.</summary>
    public int Columns => _ram.Columns;

    /// <summary>RAM rows or pages.</summary>
    public int Rows => _ram.Rows;

    /// <summary>The COM lines, over which the start line wraps.</summary>
    public int Lines => _ram.Lines;

    /// <summary>The SEG lines.</summary>
    public int Segments => _ram.Segments;

    public int Levels => _ram.Levels;

    public int MaxArguments { get; }

    /// <summary>Bytes in one column address.</summary>
    public int ColumnBytes { get; init; } = 1;

    /// <summary>Settings sent wherever a module names none, so that a refresh repairs those registers too.</summary>
    public required ChipCommand[] Defaults { get; init; }

    /// <summary>More defaults, which are valid only for glass that uses every COM line.</summary>
    public ChipCommand[] FullHeightDefaults { get; init; } = [];

    /// <summary>The command for a source of high voltage. Null where the chip has no such setting.</summary>
    public Func<PanelSupply, ChipCommand?> Supply { get; init; } = static _ => null;

    /// <summary>The pixel order under a remap (A0's first argument). Null where that is not left to right, row by row.</summary>
    public Func<int, Packing?>? PackingUnder { get; init; }

    /// <summary>The opcodes that set the column and row windows.</summary>
    public (byte Columns, byte Rows)? Windows { get; init; }

    /// <summary>The start line's opcode. 40 carries the line in its low bits; the others take an argument.</summary>
    public required byte StartLine { get; init; }

    public required byte Contrast { get; init; }

    /// <summary>The opcode that ends <see cref="Inverse"/>.</summary>
    public required byte Normal { get; init; }

    /// <summary>The opcode that ends "all pixels on", where <see cref="Normal"/> does not.</summary>
    public byte? ShowRam { get; init; }

    /// <summary>A command that does nothing, to feed a chip that is still waiting for arguments.</summary>
    public byte? Filler { get; init; }

    /// <summary>Makes a locked chip listen again.</summary>
    public ChipCommand? Unlock { get; init; }

    public bool ArgumentsAreData { get; init; }

    /// <summary>The command that must come before RAM data.</summary>
    public byte? WriteRam { get; init; }

    public BusKinds Buses { get; init; } = BusKinds.I2c | BusKinds.Spi | BusKinds.Parallel;

    public required int MaxSpiHz { get; init; }

    public required int ResetMicroseconds { get; init; }

    /// <summary>From logic power to the first command.</summary>
    public int PowerUpMilliseconds { get; init; }

    public static Chip Of(OledController id) =>
        id switch
        {
            OledController.Sh1106 => Sh1106.Chip,
            OledController.Sh1107 => Sh1107.Chip,
            OledController.Ssd1306 => Ssd1306.Chip,
            OledController.Ssd1309 => Ssd1309.Chip,
            OledController.Ssd1315 => Ssd1315.Chip,
            OledController.Ssd1322 => Ssd1322.Chip,
            OledController.Ssd1326 => Ssd1326.Chip,
            OledController.Ssd1327 => Ssd1327.Chip,
            _ => throw new ArgumentException(
                $"Unknown controller {id}. Use one of: {string.Join(", ", Enum.GetNames<OledController>())}."
            ),
        };

    /// <summary>An opcode's row of the command table, or null when the chip lacks it.</summary>
    public CommandSpec? Find(int opcode) => _byOpcode[opcode];

    /// <summary>The number of arguments that an opcode takes, or -1 when the chip lacks it.</summary>
    public int Arguments(int opcode) => _byOpcode[opcode]?.Arguments ?? -1;
}
