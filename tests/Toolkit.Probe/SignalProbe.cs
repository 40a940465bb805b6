using System.Device.I2c;
using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>Lights a panel and waits for a signal. It prints the glass's state whenever a write changes it.</summary>
internal static class SignalProbe
{
    public static async Task RunAsync(string owner, string policy)
    {
        OledModule module = OledModule.FromName("ssd1306-128x32");
        DisplayBus bus = DisplayBus.I2c(new ReportingDevice(new Emulator(module)));
        var options = new DisplayAppOptions { Exit = policy == "keep" ? ExitPolicy.Keep : ExitPolicy.Off, Care = CarePolicy.Off };
        if (owner == "app")
        {
            DisplayApp app = DisplayApp.Create(module, bus, options);
            app.Root.Add(new Label("running"));
            if (policy == "last")
                app.ExitScreen = new Column { Background = 255 };
            if (policy == "stuck")
                app.Display.FrameSent += _ => app.Screen.Post(Hang);
            await app.RunAsync();
            return;
        }
        var picture = new Surface(128, 32);
        picture[3, 3] = 255;
        OledDisplay.Open(module, bus, options).Present(picture, [new Rect(picture.Size)], default);
        await Task.Delay(TimeSpan.FromMinutes(2));
    }

    private static void Hang()
    {
        Console.WriteLine("stuck");
        Thread.Sleep(TimeSpan.FromMinutes(2));
    }

    private sealed class ReportingDevice(Emulator panel) : I2cDevice
    {
        private string _state = "off";

        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            panel.Model.ReceiveI2c(buffer);
            string state =
                !panel.IsOn ? "off"
                : panel.Capture().Pixels.Contains((byte)0) ? "picture"
                : "white";
            if (state != _state)
                Console.WriteLine(_state = state);
        }

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
    }
}
