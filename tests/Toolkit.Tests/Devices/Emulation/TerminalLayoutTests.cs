namespace Toolkit.Tests.Devices;

public class TerminalLayoutTests
{
    [Theory]
    [InlineData(0, 0, 33, 16, false, 50)]
    [InlineData(128, 50, 33, 16, false, 50)]
    [InlineData(128, 49, 17, 8, true, 26)]
    [InlineData(80, 24, 17, 6, true, 26)]
    [InlineData(80, 10, 17, 0, true, 26)]
    public void A_second_panel_goes_below_the_first(int columns, int rows, int top, int lines, bool dots, int needed) =>
        Assert.Equal(
            new TerminalLayout(top, lines, dots, needed),
            TerminalLayout.For(new Size(columns, rows), [new Size(128, 64), new Size(128, 32)], 1)
        );
}
