using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>The kinds of panel that the scenes' rules tell apart, and what those rules most often do.</summary>
internal static class Panels
{
    /// <summary>Like 72x40.</summary>
    public static readonly ScreenQuery Tiny = new() { MaxWidth = 89 };

    /// <summary>Like 64x48 and 64x32.</summary>
    public static readonly ScreenQuery Tiniest = new() { MaxWidth = 64 };

    /// <summary>Like 96x16.</summary>
    public static readonly ScreenQuery Strip = new() { MaxHeight = 16 };

    /// <summary>Like 256x32.</summary>
    public static readonly ScreenQuery Widest = new() { MinWidth = 200 };

    /// <summary>Like 128x32 and 256x32.</summary>
    public static readonly ScreenQuery Wide = new() { MinAspect = 3.5 };

    /// <summary>Like 96x96 and 128x128.</summary>
    public static readonly ScreenQuery Tall = new() { MinHeight = 90 };

    /// <summary>All that are not tall.</summary>
    public static readonly ScreenQuery Low = new() { MaxHeight = 89 };

    /// <summary>A scene's outermost widget.</summary>
    public static readonly Selector Page = Selector.Class("page");

    public static readonly Style Hidden = new() { Visible = false };
    public static readonly Style Shown = new() { Visible = true };

    /// <summary>Gives a container a class, which an initialiser that lists its children cannot.</summary>
    public static T As<T>(this T widget, string className)
        where T : Widget
    {
        widget.SetClass(className);
        return widget;
    }

    /// <summary>Makes a widget the <see cref="Page"/> of some rules.</summary>
    public static Widget StyledBy(this Widget page, Theme rules)
    {
        page.Theme = rules;
        return page.As("page");
    }
}
