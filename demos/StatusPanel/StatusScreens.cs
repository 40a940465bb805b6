using MachineInfo;
using Microsoft.Extensions.Logging;
using StatusPanel.Pages;
using Toolkit.Core;
using Toolkit.Widgets;

namespace StatusPanel;

/// <summary>Puts the pages, the menu and the alerts together.</summary>
internal static class StatusScreens
{
    private static readonly TimeSpan MenuTimeout = TimeSpan.FromSeconds(30);

    public static void Build(Screen screen, IMachine machine, PanelSettings settings, ILogger logger)
    {
        var pages = new Carousel
        {
            new HostPage(screen, machine, settings.Link),
            new ProcessorPage(screen, machine),
            new MemoryPage(screen, machine),
            new DisksPage(screen, machine),
            new NetworkPage(screen, machine),
            new UptimePage(screen, machine),
        };
        (pages.Interval, pages.ShowIndicator) = (TimeSpan.FromSeconds(settings.PageSeconds), screen.Size.Height >= 48);

        // A slide repaints every pixel of every frame, which a 4-bit panel on I2C cannot carry.
        pages.Transition = screen.Levels == 2 ? Transition.Slide : Transition.None;
        ScreenStack stack = screen.Root.Add(new ScreenStack(pages));
        Menu menu = CreateMenu(screen.Care, stack);
        pages.Input += input =>
        {
            if (input.Key == InputKey.Submit)
                stack.Push(menu, pages.Transition);
        };
        new Alerts(screen, machine, settings, logger).Start();
    }

    private static Menu CreateMenu(PanelCare care, ScreenStack stack)
    {
        List<TimeSpan?> delays =
        [
            .. new TimeSpan?[] { care.Policy.SleepAfter, Minutes(1), Minutes(5), Minutes(30), Minutes(120), null }
                .Distinct()
                .OrderBy(delay => delay ?? TimeSpan.MaxValue),
        ];
        var menu = new Menu("Display")
        {
            new Slider("Light", 0.1, 1, care.Brightness, level => care.Brightness = level) { Step = 0.1 },
            new Choice(
                "Sleep",
                delays.Select(delay => delay is { } time ? $"{time.TotalMinutes:0.#} min" : "Never"),
                delays.IndexOf(care.Policy.SleepAfter),
                index => care.Policy = care.Policy with { SleepAfter = delays[index] }
            ),
            new Button("Sleep now", () =>
            {
                stack.Pop();
                care.Sleep();
            }),
        };

        // The pages pause while the menu covers them, so it must not stay open for good.
        ScheduledItem closing = menu.Schedule.Every(MenuTimeout, () => stack.Pop()).StartingIn(MenuTimeout);
        foreach (Widget widget in menu.Query<Control>())
            widget.Input += _ => closing.StartingIn(MenuTimeout);
        return menu;

        static TimeSpan Minutes(int minutes) => TimeSpan.FromMinutes(minutes);
    }
}
