using System.Device.Gpio;

namespace Toolkit.Devices;

/// <summary>The lines of a dotnet/iot controller: a port expander, an FT232H, or a board with an old kernel.</summary>
internal sealed class ControllerGpio(GpioController controller) : GpioBank
{
    /// <summary>How many hold each line open.</summary>
    private readonly Dictionary<int, int> _users = [];

    public GpioController Controller => controller;

    public override GpioLine[] Find(IEnumerable<GpioId> lines, GpioId? chip) =>
        [
            .. lines.Select(line => new GpioLine(
                null,
                line.Number ?? throw new DisplayException($"A GpioController knows no line '{line}'. Use the line's number.")
            )),
        ];

    public override IEnumerable<GpioLine[]> Group(IEnumerable<GpioLine> lines) => lines.Select(line => new[] { line });

    public override OutputGroup OpenOutputs(GpioLine[] lines, ulong levels)
    {
        Open(lines[0].Offset, line => controller.OpenPin(line, PinMode.Output, levels != 0));
        return new Pin(this, lines);
    }

    public override IDisposable Watch(GpioLine[] lines, EdgeDecoder decoder, InputOptions options) =>
        new ControllerFeed(this, [.. lines.Select(line => line.Offset)], decoder, options.Clock);

    /// <summary>Opens an input, with a pull where the hardware has one.</summary>
    public void OpenInput(int offset, PinMode pull) =>
        Open(offset, line =>
        {
            controller.OpenPin(line);
            controller.SetPinMode(line, controller.IsPinModeSupported(line, pull) ? pull : PinMode.Input);
        });

    public void Close(int line)
    {
        lock (Gate)
        {
            if (--_users[line] > 0)
                return;
            Release(() =>
            {
                if (controller.IsPinOpen(line))
                    controller.ClosePin(line);
            });
        }
    }

    public static void Release(Action release)
    {
        try
        {
            release();
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The owner disposed the controller first, or the expander is gone. Either way the line is no longer ours.
        }
    }

    private void Open(int line, Action<int> open)
    {
        lock (Gate)
        {
            int users = _users.GetValueOrDefault(line);
            _users[line] = users + 1;
            try
            {
                if (users == 0)
                    open(line);
            }
            catch (Exception error)
            {
                Close(line);
                throw GpioErrors.FromController(error, line);
            }
        }
    }

    private sealed class Pin(ControllerGpio bank, GpioLine[] lines) : OutputGroup(lines)
    {
        public override void Write(ulong mask, ulong levels)
        {
            try
            {
                bank.Controller.Write(Lines[0].Offset, levels != 0);
            }
            catch (Exception error)
            {
                throw GpioErrors.FromController(error, Lines[0].Offset);
            }
        }

        public override void Close() => bank.Close(Lines[0].Offset);
    }
}
