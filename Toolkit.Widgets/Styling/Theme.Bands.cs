namespace Toolkit.Widgets;

public sealed partial class Theme
{
    /// <summary>Holds the place in a built-in theme for the fit to a band, which only a screen can know. Later rules win over it.</summary>
    private static readonly Style BandFit = new();

    /// <summary>On glass with a strip of another colour at the top, makes a title bar fill that strip, and the rest start below the gap.</summary>
    /// <param name="display">Has the bands.</param>
    /// <param name="shiftRoom">What pixel shifting needs on each side of the gap, as it does at the edges.</param>
    internal Theme FittedToBands(IDisplay display, Thickness shiftRoom)
    {
        if (display.Bands is not [Rect top, _, ..] || top.Width < display.Size.Width || 2 * top.Height >= display.Size.Height)
            return this;

        // Where text and rule would not fit otherwise, the bar takes the room below it, and its band shifts less.
        int text = Font.Normal.LineHeight;
        int height = Math.Min(Math.Max(top.Height - shiftRoom.Vertical, text + 1), top.Height - shiftRoom.Top);
        int above = Math.Max(0, height - text) / 2;
        var fit = new Style
        {
            Height = Math.Max(0, height),
            Padding = new Thickness(0, above, 0, Math.Max(1, height - text - above)),
            Margin = new Thickness(0, 0, 0, top.Height - height),
        };
        Theme fitted = Empty;
        foreach (ThemeRule rule in Rules())
            fitted = new Theme(fitted, ReferenceEquals(rule.Style, BandFit) ? new ThemeRule(rule.Panels, rule.Matcher, fit) : rule);
        return fitted;
    }
}
