namespace Toolkit.Widgets;

public sealed partial class Theme
{
    /// <summary>
    /// A screen's default theme in proportional type, with bold titles and with readings as large as their room:
    /// <c>screen.Theme = Theme.Sans(screen)</c>. Lines are as tall as in the default.
    /// </summary>
    public static Theme Sans(Screen screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        Theme theme = screen.DefaultTheme.WithFonts(SansFor);

        // The narrowest and lowest panels have no room for bold.
        var roomy = new ScreenQuery { MinWidth = 90, MinHeight = 24 };
        var bold = new Style { Font = Font.SansBold };
        return theme
            .When(roomy, Selector.Class(StatusBar.TitleClass), bold)
            .When(roomy with { MaxHeight = 47 }, Selector.Class("title"), bold);
    }

    /// <summary>Goes by the name, since to compare with each fixed-width font would be to load it.</summary>
    private static Font SansFor(Font font) =>
        font.Name switch
        {
            "tiny" => Font.SansSmall,
            "bold" => Font.SansLargeBold,
            "large" => Font.Numerals(14),
            _ => Font.Sans,
        };
}
