using System.Net;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

/// <summary>Menus on panels that have no pixel to spare.</summary>
public class TightRowTests
{
    private const string Smallest = "ssd1306-64x32";
    private const string Small = "OED042-7240W006-H16";

    [Theory]
    [InlineData(Smallest)]
    [InlineData(Small)]
    public void A_date_and_its_name_both_show_whole(string module)
    {
        using ScreenTester tester = Open(module, new DateEditor("Start", new DateOnly(2026, 1, 31)));
        Assert.True(Shows(tester, "Start") && Shows(tester, "2026-01-31"));
        tester.Press(Submit, Submit, Submit);
        Assert.True(Shows(tester, "Start") && Shows(tester, "2026-0"));
    }

    [Fact]
    public void An_address_to_read_and_its_name_both_show_whole()
    {
        using ScreenTester tester = Open(Small, new ValueRow("Host", "192.168.178.123"));
        Assert.True(Shows(tester, "Host") && Shows(tester, "192.168.178.123"));
    }

    [Fact]
    public void A_row_keeps_its_height_as_its_value_grows()
    {
        var editor = new IPAddressEditor("IP");
        using ScreenTester tester = Open(Small, editor);
        Rect before = editor.Bounds;
        editor.Value = IPAddress.Broadcast;
        tester.Press(Submit);
        Assert.Equal(before, editor.Bounds);
    }

    [Theory]
    [InlineData(Smallest)]
    [InlineData(Small)]
    public void A_blank_line_parts_the_header_from_the_rows(string module)
    {
        using ScreenTester tester = Open(module, [.. Enumerable.Range(0, 6).Select(row => new Button($"Row {row}"))]);
        int line = tester.Screen.Care.Margin.Top + tester.Root.Require<StatusBar>().Bounds.Bottom - 1;
        Assert.DoesNotContain('#', tester.Capture().ToAscii().Split('\n')[line]);
    }

    [Fact]
    public void A_menu_shows_no_row_whose_digits_it_would_cut()
    {
        using var tester = new ScreenTester(Small);
        tester.Root.Add(new Menu { new Button("1"), new Button("2"), new Button("3"), new Button("4") }).Height = 22;
        tester.Capture();
        Assert.Equal(16, tester.Root.Require<ScrollView>().Bounds.Height);
    }

    private static ScreenTester Open(string module, params Widget[] rows)
    {
        var tester = new ScreenTester(module, new() { Care = CarePolicy.Default });
        Menu menu = tester.Root.Add(new Menu("Setup"));
        foreach (Widget row in rows)
            menu.Add(row);
        tester.Capture();
        return tester;
    }

    private static bool Shows(ScreenTester tester, string text) =>
        new[] { Font.Tiny, Font.Tiny.Smaller, Font.Tiny.Smaller!.Smaller }.Any(font => tester.Capture().Shows(text, font));
}
