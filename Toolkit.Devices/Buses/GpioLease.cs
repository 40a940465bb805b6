using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace Toolkit.Devices;

/// <summary>One user's hold on some GPIO lines. Lines are counted, so panels can share them and the last one out closes them.</summary>
internal sealed class GpioLease : IDisposable
{
    private static readonly ConditionalWeakTable<GpioController, Shared> Controllers = [];

    private readonly Shared _shared;
    private readonly string _chip;
    private readonly List<int> _lines = [];
    private readonly List<(int Line, PinChangeEventHandler Handler)> _watches = [];

    private GpioLease(GpioController? gpio, int? chip)
    {
        (Controller, _chip) = gpio is null ? BoardGpio.Open(chip) : (gpio, "the given GpioController");
        _shared = Controllers.GetOrCreateValue(Controller);
    }

    public GpioController Controller { get; }

    /// <summary>Held across anything that another user of the same controller must not interrupt.</summary>
    public Lock Gate => _shared.Gate;

    public static GpioLease Outputs(GpioController? gpio, int? chip, (int Line, PinValue Idle)[] outputs) =>
        new GpioLease(gpio, chip).Open(outputs.Select(output => output.Line), (controller, line) =>
            controller.OpenPin(line, PinMode.Output, Array.Find(outputs, output => output.Line == line).Idle)
        );

    /// <summary>Inputs, pulled up where the hardware can, for switches to ground.</summary>
    public static GpioLease Inputs(GpioController? gpio, int? chip, params int[] lines) =>
        new GpioLease(gpio, chip).Open(lines, static (controller, line) =>
        {
            controller.OpenPin(line);
            controller.SetPinMode(line, controller.IsPinModeSupported(line, PinMode.InputPullUp) ? PinMode.InputPullUp : PinMode.Input);
        });

    public void Write(int line, PinValue value)
    {
        try
        {
            Controller.Write(line, value);
        }
        catch (Exception error)
        {
            throw HardwareErrors.GpioLine(error, _chip, line);
        }
    }

    public void Watch(int line, PinChangeEventHandler handler)
    {
        try
        {
            Controller.RegisterCallbackForPinValueChangedEvent(line, PinEventTypes.Rising | PinEventTypes.Falling, handler);
            _watches.Add((line, handler));
        }
        catch (Exception error)
        {
            Dispose();
            throw HardwareErrors.GpioLine(error, _chip, line);
        }
    }

    /// <summary>A shared reset line is pulsed once only, since a second pulse would wipe the panel that is already running.</summary>
    public bool MayPulse(int line) => _shared.Pulsed.Add(line) || _shared.Users[line] == 1;

    public void Dispose()
    {
        // Outside the gate, since a driver may wait for a callback that is running.
        foreach ((int line, PinChangeEventHandler handler) in _watches)
            Release(() => Controller.UnregisterCallbackForPinValueChangedEvent(line, handler));
        _watches.Clear();
        lock (Gate)
        {
            foreach (int line in _lines.Where(line => --_shared.Users[line] == 0))
            {
                _shared.Pulsed.Remove(line);
                Release(() =>
                {
                    if (Controller.IsPinOpen(line))
                        Controller.ClosePin(line);
                });
            }
            _lines.Clear();
        }
    }

    private GpioLease Open(IEnumerable<int> lines, Action<GpioController, int> open)
    {
        lock (Gate)
        {
            foreach (int line in lines)
            {
                int users = _shared.Users.GetValueOrDefault(line);
                _shared.Users[line] = users + 1;
                _lines.Add(line);
                try
                {
                    if (users == 0)
                        open(Controller, line);
                }
                catch (Exception error)
                {
                    Dispose();
                    throw HardwareErrors.GpioLine(error, _chip, line);
                }
            }
            return this;
        }
    }

    private static void Release(Action release)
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

    private sealed class Shared
    {
        public Lock Gate { get; } = new();

        public Dictionary<int, int> Users { get; } = [];

        public HashSet<int> Pulsed { get; } = [];
    }
}
