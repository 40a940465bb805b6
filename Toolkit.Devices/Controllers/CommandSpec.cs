namespace Toolkit.Devices;

/// <summary>What becomes of a command that a module's initialisation holds.</summary>
internal enum CommandUse
{
    /// <summary>It is sent at the start and at each refresh.</summary>
    Setting,

    /// <summary>It is dropped, since the driver sends its own.</summary>
    Managed,

    /// <summary>It is refused, since RAM may not be written while the chip scrolls.</summary>
    Scroll,
}

/// <summary>A row of a datasheet's command table. Rows of the same name set the same register, so the last one sent wins.</summary>
internal sealed record CommandSpec(CommandUse Use, string Name, int Opcode, int LastOpcode, int Arguments)
{
    public static CommandSpec Setting(string name, int opcode, int arguments = 0, int? through = null) =>
        new(CommandUse.Setting, name, opcode, through ?? opcode, arguments);

    public static CommandSpec Managed(string name, int opcode, int arguments = 0, int? through = null) =>
        new(CommandUse.Managed, name, opcode, through ?? opcode, arguments);

    public static CommandSpec Scroll(string name, int opcode, int arguments = 0, int? through = null) =>
        new(CommandUse.Scroll, name, opcode, through ?? opcode, arguments);
}
