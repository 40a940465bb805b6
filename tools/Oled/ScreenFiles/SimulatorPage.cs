using Toolkit.Hosting;
using Toolkit.Markup;
using Toolkit.Simulator;
using Toolkit.Widgets;

namespace Oled;

/// <summary>Shows a screen file's errors on the simulator's page, and its lines in the inspector.</summary>
internal static class SimulatorPage
{
    /// <summary>Does nothing for an app on another bus.</summary>
    public static void Connect(DisplayApp app, ScreenFile file, ScreenView view)
    {
        if (BrowserSimulator.SessionOf(app) is not { } session)
            return;
        file.Reloaded += () => session.SetProblem(string.Join('\n', file.Errors));
        session.Panels.First(panel => panel.App == app).Inspector.Origins = () =>
        {
            IReadOnlyDictionary<Widget, FilePosition> positions = view.GetPositions();
            return widget => OriginOf(widget, positions);
        };
    }

    /// <summary>A widget's own parts, such as a status bar's title, come from its line.</summary>
    private static string? OriginOf(Widget? widget, IReadOnlyDictionary<Widget, FilePosition> positions)
    {
        for (; widget is not null; widget = widget.Parent)
        {
            if (positions.TryGetValue(widget, out FilePosition position))
                return $"{position}";
        }
        return null;
    }
}
