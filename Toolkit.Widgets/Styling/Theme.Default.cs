namespace Toolkit.Widgets;

public sealed partial class Theme
{
    /// <summary>The theme that suits a panel. It defines the classes <c>title</c>, <c>caption</c> and <c>card</c>.</summary>
    public static Theme For(Size size, int levels)
    {
        // A strip such as 96x16 holds two lines only in the tiny font.
        bool strip = size.Height < 24;
        bool small = size.Width < 90 || strip;
        bool gray = levels > 2;
        bool tall = size.Height >= 90;
        bool low = size.Height < 48;
        byte faint = gray ? (byte)68 : (byte)255;
        Font text = small ? Font.Tiny : Font.Normal;

        // The tiny font has no blank row above its capitals, so a highlight needs one added.
        var row = new Thickness(small ? 1 : 2, small || tall ? 1 : 0, small ? 1 : 2, tall && !small ? 1 : 0);
        var bar = new Style
        {
            Padding = new Thickness(0, 0, 0, tall ? 2 : 1),
            Margin = new Thickness(0, 0, 0, low ? 0 : 1),
            BorderColor = faint,
        };
        var box = new Style { BorderWidth = 1, CornerRadius = 2 };
        return Empty
            .With<ScreenLayers>(new() { Font = text })
            .With<BigNumber>(new() { Font = low ? Font.Bold : Font.Large })
            .With<Control>(new() { Padding = row, CornerRadius = 1 })
            .With<Control>(gray ? new() { Background = 51 } : new() { Background = 255, Foreground = 0 }, states: WidgetStates.Focused)
            .With<Control>(new() { Background = 0, Foreground = 255 }, states: WidgetStates.Focused | WidgetStates.Editing)
            .With(Selector.Of<Table>() with { Inside = Selector.Of<Menu>() }, new() { Padding = new Thickness(row.Left, 0) })
            .With<StatusBar>(bar)
            .With<StatusBar>(BandFit)
            .With<Overlay>(box with { Padding = new Thickness(small ? 3 : 6, low ? 2 : 4) })
            .With<Toast>(strip ? new() { Padding = 3 } : Style.None)
            .With<Dialog>(strip ? new() { Padding = 0, BorderWidth = 0 } : Style.None)
            .With<Widget>(new() { Font = small || low ? text : Font.Bold }, "title")
            .With<Widget>(new() { Font = Font.Tiny, Foreground = gray ? 136 : null }, "caption")
            .With<Widget>(box with { BorderColor = faint, Padding = small ? 1 : 2 }, "card")
            .With<Widget>(new() { Foreground = faint }, states: WidgetStates.Disabled)
            .With<Widget>(new() { Foreground = faint }, states: WidgetStates.Stale);
    }
}
