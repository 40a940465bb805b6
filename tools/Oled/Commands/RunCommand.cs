using Microsoft.Extensions.Logging;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Markup;
using Toolkit.Simulator;
using Toolkit.Widgets;

namespace Oled;

internal static class RunCommand
{
    public static Command Create()
    {
        Option<string> settings = PanelOptions.Text(
            "--settings",
            "FILE",
            "Where <Setting> values are kept. The default is NAME.settings.json, in $STATE_DIRECTORY or else beside the screen file."
        );
        var command = new Command(
            "run",
            "Runs a screen file, and reloads it when it is saved. With no bus, it opens the simulator."
        );
        var screen = new ScreenArguments(command);
        command.Options.Add(settings);
        var input = new InputArguments(command);
        var panel = new PanelOptions(command);
        command.SetAction(async result =>
        {
            PanelArguments arguments = panel.Read(result, new());
            InputSettings devices = input.Read(result);
            string path = screen.Path(result);
            using var stored = new StoredSettings(result.GetValue(settings) ?? DefaultSettings(path), message =>
                Cli.Warn("oled", message)
            );

            // The file comes first, so that a bad one leaves the panel alone.
            using ScreenFile file = Load(
                path,
                screen.Options(result) with
                {
                    Settings = stored,
                    Logger = new OneLineLogger(),
                }
            );
            await RunAsync(file, arguments, devices);
        });
        return command;
    }

    private static string DefaultSettings(string path)
    {
        // systemd lists several with colons between.
        string? state = Environment.GetEnvironmentVariable("STATE_DIRECTORY")?.Split(':')[0];
        string folder = string.IsNullOrEmpty(state) ? Path.GetDirectoryName(path) ?? "" : state;
        return Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(path)}.settings.json");
    }

    private static ScreenFile Load(string path, ScreenFileOptions options)
    {
        try
        {
            return ScreenFile.Load(path, options);
        }
        catch (MarkupException error) when (error.Errors.Count > 1)
        {
            throw new InvalidDataException($"{error.Errors[0]} 'oled check' lists all {error.Errors.Count} errors.");
        }
    }

    private static async Task RunAsync(ScreenFile file, PanelArguments arguments, InputSettings devices)
    {
        string bus = arguments.Bus ?? "sim";
        OledModule[] modules = ModulesOn(bus, arguments);
        DisplayAppOptions options = arguments.Options with
        {
            Synchronous = arguments.Fps == 0,
            Buses = [BrowserSimulator.Bus],
            Logger = new OneLineLogger(),

            // Left to run, it waits for a panel that is not there yet. With an end in view, that is an error.
            RequirePanel = arguments.Hold is not null,
        };
        List<DisplayApp> apps = [];
        try
        {
            foreach (OledModule module in modules)
            {
                DisplayApp app = DisplayApp.Create(module, bus, options);
                apps.Add(app);
                SimulatorPage.Connect(app, file, app.Root.Add(file.CreateView()));
            }
            devices.Open(apps[0], new InputOptions { Logger = options.Logger }, error =>
                Cli.Warn("oled", $"{error.Message} The screen runs without this input.")
            );
            foreach (DisplayApp app in apps)
                app.Screen.Post(() => _ = StopAfterAsync(app, arguments.HoldOrForever));
            await Task.WhenAll(apps.Select(app => app.RunAsync()));
        }
        finally
        {
            foreach (DisplayApp app in apps)
                await app.DisposeAsync();
        }
    }

    private static OledModule[] ModulesOn(string bus, PanelArguments arguments)
    {
        OledModule[] five = [.. OledModule.All.Where(module => module.Ratings.Count > 0)];
        if (arguments.Module is not null || new BusString(bus).Kind != "sim")
            return [PanelChoice.ModuleOn(arguments.Module, bus, five[0])];
        return arguments.Options.WearFile is null
            ? five
            : throw new ArgumentException("A wear file belongs to one panel. Add --module NAME.");
    }

    /// <summary>It starts in the first frame, and the time counts from when that has reached the panel.</summary>
    private static async Task StopAfterAsync(DisplayApp app, TimeSpan hold)
    {
        if (hold == Timeout.InfiniteTimeSpan)
            return;
        await Task.Yield();
        app.Display.Flush(TimeSpan.FromSeconds(2));
        await Task.Delay(hold);
        app.Stop();
    }

    private sealed class OneLineLogger : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsEnabled(logLevel))
                Cli.Warn("oled", $"{formatter(state, exception)} {exception?.Message}".TrimEnd());
        }
    }
}
