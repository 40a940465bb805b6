using System.Diagnostics;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary><c>fb:N</c>. The kernel's driver speaks to the controller, so this bus carries pixels and no script.</summary>
/// <param name="kernel">Opens the device.</param>
/// <param name="number">The N of <c>/dev/fbN</c>.</param>
/// <param name="levels">2 or 16, where the user knows better than the driver tells.</param>
internal sealed class FrameBufferBus(Kernel kernel, int number, int? levels) : DisplayBus
{
    internal override BusCost Cost => throw new UnreachableException();

    /// <summary>
    /// The glass behind the frame buffer. A module that was named lends its ratings and bands if it is that size,
    /// and gives the size while the device cannot be opened.
    /// </summary>
    /// <exception cref="DisplayException">The device cannot be opened, and no module was named.</exception>
    public OledModule Describe(OledModule? named)
    {
        try
        {
            using FrameBufferDevice device = OpenDevice();
            FrameBufferFormat format = device.ReadFormat();
            OledModule? fitting = named?.Size == format.Size ? named : null;
            int shown = format.IsOneBit ? 2 : levels ?? (device.HasOneBitGlass(format) ? 2 : fitting?.Levels ?? 16);
            return fitting?.Levels == shown ? fitting : Plain(format.Size, shown);
        }
        catch (DisplayException) when (named is not null)
        {
            return named;
        }
    }

    internal override PanelSetup SetUp(OledModule module, DisplayOptions options)
    {
        module = Describe(module) with { StandbyContrast = null };
        PanelRating rating = module.Ratings is [var first, ..] ? first with { Contrast = 255 } : new PanelRating(255);
        Packing packing = module.Levels == 2 ? Packing.Pages : Packing.HighNibbleFirst;
        var driver = new FrameBufferDriver(OpenDevice, module, options.Contrast ?? 255);
        return new PanelSetup(module.Name, module.Size, packing, rating, driver) { Bands = module.Bands };
    }

    internal override void Check(OledModule module) { }

    internal override void Open() => throw new UnreachableException();

    internal override TransferStats Send(Script script) => throw new UnreachableException();

    internal override void Close() => throw new UnreachableException();

    private FrameBufferDevice OpenDevice() => new(kernel, number);

    /// <summary>The controller only stands for the number of levels: none of its commands is sent.</summary>
    private OledModule Plain(Size size, int shown) =>
        new()
        {
            Name = $"fb{number}",
            Controller = shown == 2 ? OledController.Ssd1306 : OledController.Ssd1327,
            Size = size,
            Init = "",
        };
}
