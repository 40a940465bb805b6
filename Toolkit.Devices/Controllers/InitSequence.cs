using Toolkit.Core;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>
/// A module's drive settings as whole commands, merged with the chip's defaults.
/// What the driver itself controls is left out, so they can be sent again at any time without a blink.
/// </summary>
internal sealed class InitSequence
{
    private const byte PowerOnContrast = 0x7F;

    private readonly Chip _chip;
    private readonly string _module;

    public InitSequence(OledModule module, PanelSupply supply = PanelSupply.Default)
    {
        _chip = Chip.Of(module.Controller);
        _module = module.Name;
        List<ChipCommand> given = Parse(module.Init);
        Contrast = given.FindLast(command => command.Opcode == _chip.Contrast)?.Arguments[0] ?? PowerOnContrast;

        Merge(_chip.Defaults);
        if (module.Size.Height == _chip.Lines)
            Merge(_chip.FullHeightDefaults);
        Merge(given);
        MergeSupply(supply);
        Packing = FindPacking();
    }

    public List<ChipCommand> Commands { get; } = [];

    public byte Contrast { get; }

    public Packing Packing { get; }

    private List<ChipCommand> Parse(string hex)
    {
        byte[] bytes = ReadHex(hex);
        List<ChipCommand> commands = [];
        for (int at = 0; at < bytes.Length;)
        {
            int opcode = bytes[at++];
            CommandSpec spec =
                _chip.Find(opcode)
                ?? throw Bad($"has {opcode:X2} at byte {at}, which is not an {_chip.Name} command. Check the controller.");
            if (at + spec.Arguments > bytes.Length)
                throw Bad($"ends inside command {opcode:X2} ({spec.Name}), which takes {spec.Arguments} arguments.");
            if (spec.Use == CommandUse.Scroll)
                throw Bad($"has the scroll command {opcode:X2}, which forbids writing RAM. Remove it.");
            commands.Add(new ChipCommand(opcode, [.. bytes.AsSpan(at, spec.Arguments)]));
            at += spec.Arguments;
        }
        return commands;
    }

    private byte[] ReadHex(string text)
    {
        string digits = string.Concat(
            text.Replace("0x", "", StringComparison.OrdinalIgnoreCase).Where(c => c != ',' && !char.IsWhiteSpace(c))
        );
        try
        {
            return Convert.FromHexString(digits);
        }
        catch (FormatException)
        {
            throw Bad("is not hex. Write two digits for each byte, as in \"A8 3F\".");
        }
    }

    /// <summary>A setting takes the place of an earlier one for the same register, so a lit panel never sees both.</summary>
    private void Merge(IEnumerable<ChipCommand> commands)
    {
        foreach (ChipCommand command in commands)
        {
            CommandSpec spec = _chip.Find(command.Opcode)!;
            if (spec.Use == CommandUse.Managed)
                continue;
            int earlier = Commands.FindIndex(other => _chip.Find(other.Opcode)!.Name == spec.Name);
            if (earlier >= 0)
                Commands[earlier] = command;
            else
                Commands.Add(command);
        }
    }

    // A chip with no converter is always supplied from outside, and needs no command for that.
    private void MergeSupply(PanelSupply supply)
    {
        if (_chip.Supply(supply) is { } command)
            Merge([command]);
        else if (supply is not (PanelSupply.Default or PanelSupply.External))
            throw new ArgumentException($"The {_chip.Name} has no supply setting {supply}. Leave Supply at its default.");
    }

    private Packing FindPacking()
    {
        if (_chip.PackingUnder is null)
            return Packing.Pages;
        int remap = Commands.Find(command => command.Opcode == FourBitCommands.Remap)!.Arguments[0];
        return _chip.PackingUnder(remap)
            ?? throw Bad($"has remap A0 {remap:X2}, which is not gray pixels written left to right, row by row. Use another remap.");
    }

    private ArgumentException Bad(string cause) => new($"The Init of module {_module} {cause}");
}
