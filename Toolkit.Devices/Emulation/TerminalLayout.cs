using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Where one panel goes in a terminal window that it shares with others, one below another.</summary>
/// <param name="Top">Its first line, from 0.</param>
/// <param name="Lines">The lines of it that fit.</param>
/// <param name="Dots">Whether a character holds 2x4 pixels, not 1x2.</param>
/// <param name="Needed">The lines that the window needs for all the panels. The last is kept for a notice or the prompt.</param>
internal readonly record struct TerminalLayout(int Top, int Lines, bool Dots, int Needed)
{
    /// <summary>A window with no size, such as a pipe, has room for anything.</summary>
    public static TerminalLayout For(Size window, IReadOnlyList<Size> panels, int index)
    {
        int room = window.Height > 1 ? window.Height : int.MaxValue;
        bool dots = window.Width > 0 && (panels.Any(panel => panel.Width > window.Width) || Above(panels.Count, 2) > room);
        int step = dots ? 4 : 2,
            top = Above(index, step);
        return new TerminalLayout(top, Math.Clamp(room - 1 - top, 0, LinesOf(panels[index], step)), dots, Above(panels.Count, step));

        int Above(int count, int pixels) => panels.Take(count).Sum(panel => LinesOf(panel, pixels) + 1);
    }

    private static int LinesOf(Size panel, int pixels) => (panel.Height + pixels - 1) / pixels;
}
