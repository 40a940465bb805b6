using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Toolkit.Tests.Hosting;

public class InputSettingsTests
{
    private readonly FakeKernel _kernel = new();

    [Fact]
    public async Task Each_kind_of_device_comes_from_configuration_and_one_that_fails_spares_the_rest()
    {
        var chip = new FakeChip(_kernel, 4, "pinctrl-rp1") { Holders = { [8] = "spi0 CS0" } };
        var remote = new FakeEventDevice(_kernel, 0, "Remote");
        var pad = new FakeEventDevice(_kernel, 1, "Pad");
        InputSettings settings = Read(
            "KnobA=GPIO5 KnobB=6 Submit=8 Action1=13 Motion=17 Chip=pinctrl-rp1",
            $"Device:0=Remote Device:1={pad.Path} Keys:116=action2 Exclusive=true"
        );
        await using var app = DisplayApp.Create(OledModule.FromName(OneBit), new Emulator(OledModule.FromName(OneBit)));
        List<string> failures = [];

        settings.Open(app, _kernel.Options, error => failures.Add(error.Message));
        chip[13] = false;
        remote.Key((KeyCode)116, 1);
        pad.Key(KeyCode.BTN_DPAD_LEFT, 1);
        _kernel.Run(1);
        app.Screen.Step();

        Assert.Equal([InputKey.Left, InputKey.Action1, InputKey.Action2], Enum.GetValues<InputKey>().Where(app.Screen.Input.GetKey));
        Assert.Equal([5, 6, 8, 13, 17], chip.Holders.Keys.Order());
        Assert.True(remote.IsGrabbed);
        Assert.Contains("GPIO line 8 of gpiochip4 is busy", Assert.Single(failures));
        await app.DisposeAsync();
        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Fact]
    public async Task A_line_that_cannot_be_had_at_the_start_is_taken_once_it_can_and_each_cause_is_told_once()
    {
        var clock = new VirtualClock();
        OledModule module = OledModule.FromName(OneBit);
        await using var app = DisplayApp.Create(module, new Emulator(module), new() { Clock = clock, Synchronous = true });
        List<string> failures = [];
        Read("Up=5").Open(app, _kernel.Options with { Clock = clock }, error => failures.Add(error.Message));
        Wait();

        // A USB adapter or an expander's driver can come after the service has started.
        var chip = new FakeChip(_kernel) { Holders = { [5] = "another" } };
        Wait();
        chip.Holders.Clear();
        Wait();
        chip[5] = false;
        _kernel.Run(0.1);
        app.Screen.Step();

        Assert.True(app.Screen.Input.GetKey(InputKey.Up));
        Assert.Equal([false, true], failures.Select(failure => failure.Contains("busy")));
        Assert.Contains("Input:Up is connected", Assert.Single(_kernel.Log.Lines));
        await app.DisposeAsync();
        Assert.Equal(0, _kernel.OpenFiles);

        void Wait()
        {
            for (int second = 0; second < 5; second++)
            {
                clock.Advance(Seconds(1));
                app.Screen.Step();
            }
        }
    }

    [Theory]
    [InlineData("Motion=-3", "Input:Motion", "a number from 0 to 9999, or a name")]
    [InlineData("Up=17 Motion=17", "Input:Motion", "line 17 is also Up")]
    [InlineData("Keys:KEY_A=Up", "Input:Keys:KEY_A", "that 'evtest' shows")]
    [InlineData("Keys:768=Up", "Input:Keys:768", "from 1 to 767")]
    [InlineData("Keys:28=Fire", "Input:Keys:28", "submit")]
    [InlineData("Device:0:Name=Pad", "Input:Device:0", "one value")]
    [InlineData("Device=a\ab", "Input:Device", "Give a path")]
    public void A_wrong_key_is_named_with_its_cause(string keys, string key, string cause)
    {
        string message = Assert.Throws<DisplayConfigurationException>(() => Read(keys)).Message;

        Assert.Contains(key, message);
        Assert.Contains(cause, message, StringComparison.OrdinalIgnoreCase);
    }

    [Fact, Trait(FieldReport, "60 libgpiod 1, lib/iter.c")]
    public async Task A_host_logs_a_missing_chip_and_a_missing_device_and_runs_on()
    {
        using var scratch = new Scratch();
        var log = new ListLogger();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.AddProvider(log);
        builder.Configuration.AddCommandLine(
            [$"D:Module={OneBit}", $"D:Bus=file:{scratch["out.png"]}", "D:Input:Chip=9999", "D:Input:Up=5", $"D:Input:Device={scratch["gone"]}"]
        );
        var drawn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        builder.Services.AddDisplay(builder.Configuration.GetSection("D"), (app, _) => app.Display.FrameSent += _ => drawn.TrySetResult());
        using IHost host = builder.Build();

        await host.StartAsync(Cancellation);
        await drawn.Task.WaitAsync(Patience, Cancellation);
        await host.StopAsync(Cancellation);

        Assert.Single(log.Lines, line => line.EndsWith("The display runs without this input.", StringComparison.Ordinal));
        Assert.Single(log.Lines, line => line.StartsWith("Warning: ", StringComparison.Ordinal));
    }

    private static InputSettings Read(params string[] keys)
    {
        string[] settings = [.. keys.SelectMany(line => line.Split(' ')).Select(key => $"Input:{key}")];
        var reader = new SectionReader(new ConfigurationBuilder().AddCommandLine(settings).Build().GetSection("Input"));
        var input = new InputSettings(reader);
        reader.RefuseUnknownKeys();
        return input;
    }
}
