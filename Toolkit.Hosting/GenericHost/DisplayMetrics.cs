using System.Diagnostics.Metrics;

namespace Toolkit.Hosting;

/// <summary>Publishes a display's figures on the meter <c>Toolkit.Display</c>, tagged with its configuration section.</summary>
internal static class DisplayMetrics
{
    public static void Publish(IMeterFactory factory, DisplayApp app, string name)
    {
        Meter meter = factory.Create("Toolkit.Display");
        KeyValuePair<string, object?> tag = new("display", name);
        Counter<long> frames = meter.CreateCounter<long>("display.frames", "{frame}", "Frames that reached the panel.");
        Counter<long> bytes = meter.CreateCounter<long>("display.bytes", "By", "Bytes sent for frames.");
        Counter<double> busTime = meter.CreateCounter<double>("display.bus.time", "s", "Estimated bus time of frames.");
        Counter<long> disconnects = meter.CreateCounter<long>("display.disconnects", "{event}", "Times that the panel stopped answering.");
        meter.CreateObservableGauge(
            "display.connected",
            () => new Measurement<int>(app.Display.Connection == ConnectionState.Connected ? 1 : 0, tag),
            null,
            "1 while the panel answers."
        );
        meter.CreateObservableGauge(
            "display.wear.peak",
            () => new Measurement<double>(app.Display.Wear.GetReport().PeakHours, tag),
            "h",
            "Equivalent hours of the most worn pixel."
        );

        app.Display.FrameSent += sent =>
        {
            frames.Add(1, tag);
            bytes.Add(sent.Bytes, tag);
            busTime.Add(sent.BusTime.TotalSeconds, tag);
        };
        app.Display.ConnectionChanged += state => disconnects.Add(state == ConnectionState.Disconnected ? 1 : 0, tag);
    }
}
