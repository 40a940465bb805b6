using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>The built-in modules. docs/modules.md says where each value comes from.</summary>
internal static class ModuleCatalog
{
    public const int Yellow = 0xFFD21E;
    public const int Blue = 0x4DC3FF;

    public static readonly IReadOnlyList<OledModule> All =
    [
        Sh110xModules.Oel9M0085,
        Sh110xModules.Oel9M1007,
        Ssd130xModules.Oed042,
        GrayModules.Vgm256032,
        GrayModules.Rgs15128128,
        .. Sh110xModules.Boards,
        .. Ssd130xModules.Boards,
        .. GrayModules.Boards,
    ];

    /// <summary>A common board, which is named by its controller and size.</summary>
    public static OledModule Board(OledController controller, Size size, params ChipCommand[] init) =>
        new()
        {
            Name = $"{controller}-{size.Width}x{size.Height}".ToLowerInvariant(),
            Controller = controller,
            Size = size,
            Init = ChipCommand.ToHex(init),
        };
}
