using Microsoft.Extensions.Logging;
using Toolkit.Core;
using Toolkit.Widgets;

namespace StatusPanel;

/// <summary>The menu for brightness and sleep. Its choices are stored, and once made they win over the configuration.</summary>
internal static partial class DisplayMenu
{
    private const double Dimmest = 0.1;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Never = TimeSpan.Zero;

    /// <summary>The file of choices, which is saved at exit too.</summary>
    public static StoredSettings OpenChoices(string path, ILogger logger) =>
        new(string.IsNullOrWhiteSpace(path) ? null : path, message => LogTrouble(logger, message));

    public static Menu Create(PanelCare care, ScreenStack stack, StoredSettings stored)
    {
        TimeSpan configured = care.Policy.SleepAfter ?? Never;
        Observable<double> brightness = stored.Get("brightness", care.Brightness);
        Observable<TimeSpan> sleepAfter = stored.Get("sleepAfter", configured);

        // The stack is always on the screen, so these apply from the start. A file's 0 must not leave the menu too dark to use.
        stack.Bind(brightness, level => care.Brightness = level > Dimmest ? Math.Min(level, 1) : Dimmest);
        stack.Bind(sleepAfter, delay => care.Policy = care.Policy with { SleepAfter = delay > Never ? delay : null });

        TimeSpan[] offered = [configured, sleepAfter.Value, Never, .. ((int[])[1, 5, 30, 120]).Select(minutes => TimeSpan.FromMinutes(minutes))];
        List<TimeSpan> delays = [.. offered.Where(delay => delay >= Never).Distinct().OrderBy(delay => delay == Never).ThenBy(delay => delay)];
        var sleep = new Choice("Sleep", delays.Select(delay => delay == Never ? "Never" : $"{delay.TotalMinutes:0.#} min"));
        var menu = new Menu("Display")
        {
            new Slider("Light", Dimmest, 1) { Step = 0.1 }.BindValue(brightness),
            sleep.BindValue(sleepAfter, delays.IndexOf, index => delays[index]),
            new Button("Sleep now", () =>
            {
                stack.Pop();
                care.Sleep();
            }),
        };

        // The pages pause while the menu covers them, so it must not stay open for good.
        ScheduledItem closing = menu.Schedule.Every(Timeout, () => stack.Pop()).StartingIn(Timeout);
        foreach (Widget widget in menu.Query<Control>())
            widget.Input += _ => closing.StartingIn(Timeout);
        return menu;
    }

    [LoggerMessage(LogLevel.Warning, "{Message}")]
    private static partial void LogTrouble(ILogger logger, string message);
}
