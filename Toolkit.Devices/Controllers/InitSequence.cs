using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// A module's drive settings as whole commands, merged with the chip's defaults.
/// What the driver itself controls is left out, so they can be sent again at any time without a blink.
/// </summary>
internal sealed class InitSequence
{
    private readonly Chip _chip;
    private readonly string _module;

    public InitSequence(OledModule module, PanelSupply supply = PanelSupply.Default)
    {
        (_chip, _module) = (Chip.Of(module.Controller), module.Name);
        List<byte[]> given = Parse(module.Init);
        Contrast = given.FindLast(command => command[0] == _chip.Contrast)?[1] ?? 0x7F;
        if (supply != PanelSupply.Default)
            given.Add(SupplyCommand(supply));
        foreach (byte[] command in Parse(_chip.Defaults).Concat(given).Where(command => !IsManaged(command[0])))
        {
            int earlier = Commands.FindIndex(other => Family(other[0]) == Family(command[0]));
            if (earlier >= 0)
                Commands[earlier] = command;
            else
                Commands.Add(command);
        }
        Packing = _chip.Kind == RamKind.Nibbles ? NibbleOrder(Commands.Find(command => command[0] == 0xA0)![1]) : Packing.Pages;
    }

    public List<byte[]> Commands { get; } = [];

    public byte Contrast { get; }

    public Packing Packing { get; }

    private List<byte[]> Parse(string hex)
    {
        byte[] bytes;
        try
        {
            bytes = Convert.FromHexString(
                string.Concat(hex.Replace("0x", "", StringComparison.OrdinalIgnoreCase).Where(c => c != ',' && !char.IsWhiteSpace(c)))
            );
        }
        catch (FormatException)
        {
            throw Bad("is not hex. Write two digits for each byte, as in \"A8 3F\".");
        }

        List<byte[]> commands = [];
        for (int at = 0; at < bytes.Length; at += commands[^1].Length)
        {
            int opcode = bytes[at],
                count = _chip.Arguments(opcode);
            if (count < 0)
                throw Bad($"has {opcode:X2} at byte {at + 1}, which is not an {_chip.Name} command. Check the controller.");
            if (at + count >= bytes.Length)
                throw Bad($"ends inside command {opcode:X2}, which takes {count} arguments.");
            if (opcode is >= 0x26 and <= 0x2F and not 0x2E)
                throw Bad($"has the scroll command {opcode:X2}, which forbids writing RAM. Remove it.");
            commands.Add(bytes[at..(at + count + 1)]);
        }
        return commands;
    }

    private bool IsManaged(byte opcode) =>
        opcode == _chip.Contrast
        || opcode == _chip.StartLine
        || opcode is >= 0xA4 and <= 0xA7 or 0xAE or 0xAF or 0xFD
        || (
            _chip.Kind == RamKind.Nibbles
                ? opcode is 0x15 or 0x75 or 0x5C or 0x5D
                : opcode is <= 0x22 or >= 0x40 and <= 0x7F or >= 0xB0 and <= 0xBF or 0xE0 or 0xEE
        );

    /// <summary>The same number for commands that set the same register.</summary>
    private int Family(byte opcode) =>
        (_chip.Kind == RamKind.Nibbles, opcode) switch
        {
            (true, 0xB7 or 0xB9) => 0xB8,
            (true, >= 0x84 and <= 0x87) => 0x84,
            (false, 0xA1) => 0xA0,
            (false, >= 0xC0 and <= 0xCF) => 0xC0,
            (false, >= 0x30 and <= 0x33) => 0x30,
            _ => opcode,
        };

    private byte[] SupplyCommand(PanelSupply supply) =>
        (_chip.Id, supply) switch
        {
            (OledController.Sh1106, PanelSupply.External) => [0xAD, 0x8A],
            (OledController.Sh1106, PanelSupply.Pump) => [0xAD, 0x8B],
            (OledController.Sh1107, PanelSupply.External) => [0xAD, 0x80],
            (OledController.Sh1107, PanelSupply.Pump) => [0xAD, 0x81],
            (OledController.Ssd1306 or OledController.Ssd1315, PanelSupply.External) => [0x8D, 0x10],
            (OledController.Ssd1306 or OledController.Ssd1315, PanelSupply.Pump) => [0x8D, 0x14],
            (OledController.Ssd1315, PanelSupply.Pump8V5) => [0x8D, 0x94],
            (OledController.Ssd1315, PanelSupply.Pump9V) => [0x8D, 0x95],

            // These have no pump, so there is nothing to send but a command that the driver drops.
            (_, PanelSupply.External) => [0xAE],
            _ => throw new ArgumentException($"The {_chip.Name} has no supply setting {supply}. Leave Supply at its default."),
        };

    // The high nibble comes first when exactly one of column order and nibble order is reversed.
    private Packing NibbleOrder(int remap)
    {
        (bool usable, bool highFirst) = _chip.Id switch
        {
            OledController.Ssd1327 => ((remap & 0x04) == 0, ((remap ^ remap >> 1) & 1) != 0),
            OledController.Ssd1326 => ((remap & 0x18) == 0, ((remap ^ remap >> 2) & 1) != 0),
            _ => ((remap & 0x05) == 0x04, true),
        };
        return !usable ? throw Bad($"has remap A0 {remap:X2}, which is not gray pixels written left to right, row by row. Use another remap.")
            : highFirst ? Packing.HighNibbleFirst
            : Packing.LowNibbleFirst;
    }

    private ArgumentException Bad(string cause) => new($"The Init of module {_module} {cause}");
}
