using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Toolkit.Tests.Hosting;

public class HostTests
{
    [Fact]
    public async Task The_first_program_runs_as_written()
    {
        using var scratch = new Scratch();
        await using (var app = DisplayApp.Create(module: "RGS15128128WR000", bus: $"file:{scratch["a,b=c.png"]},scale=2"))
        {
            var load = new ProgressBar();
            app.Root.Add(new Column { new Label("nas-01"), load });
            load.Schedule.Every(TimeSpan.FromSeconds(1), () => load.Value = ReadLoad());
            app.Display.FrameSent += _ => app.Stop();
            await app.RunAsync(Cancellation).WaitAsync(Patience, Cancellation);
        }
        Sprite picture = Sprite.Load(scratch["a,b=c.png"]);
        Assert.Equal((new Size(256, 256), 255, 0), (picture.Size, picture[100, 30], picture[160, 30]));

        static double ReadLoad() => 0.5;
    }

    [Fact]
    public async Task Two_displays_run_in_one_host_with_logs_metrics_and_a_clean_stop()
    {
        using var scratch = new Scratch();
        HostApplicationBuilder builder = Builder(
            $"Front:Module={OneBit}",
            $"Front:Bus=file:{scratch["front.png"]}",
            "Front:Rotation=90",
            "Front:Care=off",
            $"Back:Module={FourBit}",
            "Back:Bus=i2c:9999"
        );
        var log = new ListLogger();
        builder.Logging.AddProvider(log);
        List<DisplayApp> apps = [];
        foreach (string name in (string[])["Front", "Back"])
            builder.Services.AddDisplay(builder.Configuration.GetSection(name), (app, _) => apps.Add(app));

        using IHost host = builder.Build();
        long bytes = 0;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "display.bytes" && instrument.Meter.Scope == host.Services.GetService<IMeterFactory>())
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<long>((_, value, tags, _) => bytes += "Front".Equals(tags[0].Value) ? value : 0);
        listener.Start();
        await host.StartAsync(Cancellation);
        WaitUntil(() => Volatile.Read(ref bytes) > 1024 && apps[1].Display.Connection == ConnectionState.Disconnected);
        await host.StopAsync(Cancellation);

        Assert.Equal(new Size(64, 128), apps[0].Screen.Size);
        Assert.True(File.Exists(scratch["front.png"]));
        Assert.Contains(log.Lines, line => line.StartsWith("Warning", StringComparison.Ordinal) && line.Contains("/dev/i2c-9999"));
    }

    [Theory]
    [InlineData("Module=", "Module", "it is missing")]
    [InlineData("Module=ssd9999", "Module", "Unknown module")]
    [InlineData("Bus=spi:0.0", "Bus", "dc=")]
    [InlineData("Rotation=45", "Rotation", "0, 90, 180 or 270")]
    [InlineData("WearSaveInterval=5", "WearSaveInterval", "a minute to a day")]
    [InlineData("Rotate=90", "Rotate", "no such setting")]
    [InlineData("Offset:0=2", "Offset", "one value")]
    [InlineData("Care:QuietHours:From=23:00", "Care:QuietHours", "one value")]
    [InlineData("Input=17", "Input", "a section")]
    [InlineData("Offset=200,0", "Offset", "outside")]
    [InlineData("Contrast=300", "Contrast", "0 to 255")]
    [InlineData("Care=max", "Care", "strong")]
    [InlineData("Care:SleepAfter=soon", "Care:SleepAfter", "seconds")]
    [InlineData("Care:DimAfter=0.1", "Care:DimAfter", "one second")]
    [InlineData("Care:QuietHours=23-7", "Care:QuietHours", "23:00-07:00")]
    [InlineData("Input:KnobA=5", "Input:KnobB", "needs both")]
    [InlineData("Input:Knob=5", "Input:Knob", "KnobA")]
    public async Task A_wrong_setting_stops_the_start_and_names_its_key(string setting, string key, string cause)
    {
        HostApplicationBuilder builder = Builder($"Display:Module={OneBit}", "Display:Bus=i2c:9999", $"Display:{setting}");
        builder.Services.AddDisplay(builder.Configuration.GetSection("Display"), (_, _) => { });
        using IHost host = builder.Build();
        var error = await Assert.ThrowsAsync<DisplayConfigurationException>(() => host.StartAsync(Cancellation));
        Assert.Equal($"Display:{key}", error.Key);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_picture_that_stays_is_not_left_inverted(bool exitScreen)
    {
        (var panel, var clock) = (new Emulator(OledModule.FromName(OneBit)), new VirtualClock());
        DisplayApp app = DisplayApp.Create(
            panel.Module,
            panel,
            new()
            {
                Care = CarePolicy.FromName("invert"),
                Exit = ExitPolicy.Keep,
                Clock = clock,
                Synchronous = true,
            }
        );
        app.Root.Add(new Label("running"));
        app.ExitScreen = exitScreen ? new Label("bye") : null;
        clock.Advance(Seconds(70));
        app.Screen.Step();
        Assert.InRange(panel.Capture().Lit(), 8000, 8191);
        await app.DisposeAsync();
        Assert.InRange(panel.Capture().Lit(), 1, 192);
    }

    [Fact]
    public void Care_comes_from_configuration()
    {
        string[] keys =
        [
            $"Module={OneBit}",
            "Bus=terminal",
            "Care:Preset=strong",
            "Care:SleepAfter=90",
            "Care:DimAfter=0",
            "Care:QuietHours=22:30-6:00",
        ];
        DisplaySettings settings = DisplaySettings.Read(Builder([.. keys.Select(key => $"D:{key}")]).Configuration.GetSection("D"));
        Assert.Equal(
            CarePolicy.FromName("strong") with
            {
                SleepAfter = Seconds(90),
                DimAfter = null,
                QuietHours = new(new(22, 30), new(6, 0)),
            },
            settings.Options.Care
        );
    }

    private static HostApplicationBuilder Builder(params string[] settings)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddCommandLine(settings);
        return builder;
    }
}
