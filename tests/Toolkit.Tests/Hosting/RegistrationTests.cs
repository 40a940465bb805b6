using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Toolkit.Tests.Hosting;

public class RegistrationTests
{
    private readonly BenchBus _bench = new();

    [Fact]
    public async Task A_bus_provider_serves_only_the_app_that_lists_it()
    {
        await using DisplayApp app = DisplayApp.Create(OneBit, "Bench:3,fast", new() { Buses = [_bench] });
        Assert.Equal("Bench:3,fast", _bench.Bus);
        Assert.Throws<ArgumentException>(() => DisplayApp.Create(OneBit, "bench:3"));
    }

    [Fact]
    public async Task Configuration_wins_over_the_options_in_code_and_a_host_can_register_the_bus()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddCommandLine([$"D:Module={OneBit}", "D:Bus=bench", "D:FrameRate=12"]);
        var options = new DisplayAppOptions
        {
            FrameRate = 50,
            Contrast = 9,
            Offset = new Point(0, 0),
            Care = CarePolicy.Off,
        };
        builder.Services.AddSingleton<IBusProvider>(_bench).AddDisplay(builder.Configuration.GetSection("D"), options, (_, _) => { });
        await StartAndStopAsync(builder);
        DisplayAppOptions used = _bench.Options!;
        Assert.Equal((12, (byte?)9, options.Offset, CarePolicy.Off), (used.FrameRate, used.Contrast, used.Offset, used.Care));
    }

    [Fact]
    public async Task A_display_needs_no_configuration()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        var log = new ListLogger();
        Size size = default;
        var options = new DisplayAppOptions { Buses = [_bench], Rotation = (Rotation)90, Logger = log };
        builder.Services.AddDisplay(OledModule.FromName(OneBit), "bench", options, (app, _) => size = app.Display.Size);
        await StartAndStopAsync(builder);
        Assert.Equal((new Size(64, 128), false), (size, _bench.Options!.HandleSignals));
        Assert.Same(log, _bench.Options.Logger);
    }

    private static async Task StartAndStopAsync(HostApplicationBuilder builder)
    {
        using IHost host = builder.Build();
        await host.StartAsync(Cancellation);
        await host.StopAsync(Cancellation);
    }

    private sealed class BenchBus : IBusProvider
    {
        public string Kind => "bench";

        public string? Bus { get; private set; }

        public DisplayAppOptions? Options { get; private set; }

        public DisplayApp Create(OledModule panel, string bus, DisplayAppOptions options)
        {
            Bus = bus;
            Options = options;
            return DisplayApp.Create(panel, new Emulator(panel), options);
        }
    }
}
