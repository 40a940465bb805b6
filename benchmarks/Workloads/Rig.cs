namespace Toolkit.Benchmarks.Workloads;

/// <summary>A screen on one thread, whose bytes go to a device that discards them. Only the public API is used.</summary>
internal abstract class Rig : IDisposable
{
    private readonly OledDisplay _display;

    protected Rig(string module, TimeProvider? clock = null, CarePolicy? care = null)
    {
        clock ??= TimeProvider.System;
        _display = OledDisplay.Open(OledModule.FromName(module), DisplayBus.I2c(new DiscardingDevice()), new() { Synchronous = true, Clock = clock });
        Screen = new Screen(_display, new() { Clock = clock, Care = care ?? CarePolicy.Default });
        Screen.Error += error => Environment.FailFast("A workload threw.", error.Exception);
    }

    protected Screen Screen { get; }

    public void Dispose()
    {
        Screen.Dispose();
        _display.Dispose();
    }
}
