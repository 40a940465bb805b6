using Microsoft.Extensions.Logging;
using StatusPanel.Pages;
using Toolkit.Core;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel;

/// <summary>Puts the pages, the menu and the alerts together.</summary>
internal static class StatusScreens
{
    public static void Build(Screen screen, IMachine machine, PanelSettings settings, ILogger logger, StoredSettings? stored = null)
    {
        screen.Theme = Theme.Sans(screen);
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
        Menu menu = DisplayMenu.Create(screen.Care, stack, stored ?? new StoredSettings(path: null));
        pages.Input += input =>
        {
            if (input.Key == InputKey.Submit)
                stack.Push(menu, pages.Transition);
        };
        new Alerts(screen, machine, settings, logger).Start();
    }
}
