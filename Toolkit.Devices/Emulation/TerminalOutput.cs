using System.Text;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Draws the glass in a terminal: in colour with half blocks where it fits, and in Braille dots where it does not.
/// A pipe or a file gets plain text of the first picture and the last.
/// </summary>
internal sealed class TerminalOutput(OledModule module) : IGlassOutput
{
    private const string Escape = "\e[";
    private const int Foreground = 38;
    private const int Background = 48;

    /// <summary>The panels that share the window. It is also the lock for drawing.</summary>
    private static readonly List<TerminalOutput> Panels = [];

    private readonly Size _size = module.Size;
    private readonly bool _live = !Console.IsOutputRedirected;
    private readonly byte[] _picture = new byte[module.Size.Width * module.Size.Height];
    private readonly byte[] _lastLit = new byte[module.Size.Width * module.Size.Height];
    private string[]? _shown;
    private Size _window;
    private bool _closed;

    public void Open() { }

    public void Changed(Emulator emulator, TransferStats sent)
    {
        lock (Panels)
        {
            if (emulator.Capture(_picture))
                _picture.CopyTo(_lastLit, 0);
            else if (_shown is null)
                return;
            if (_live || _shown is null)
                Show();
        }
    }

    public void Close()
    {
        lock (Panels)
        {
            if (_shown is null)
                return;
            _lastLit.CopyTo(_picture, 0);
            Show();
            _closed = true;
            if (!_live || !Panels.TrueForAll(panel => panel._closed))
                return;
            Write($"{Escape}{Layout().Needed};1H{Escape}2K{Escape}?7h{Escape}?25h");
            Panels.Clear();
        }
    }

    private static void Write(string text)
    {
        using Stream output = Console.OpenStandardOutput();
        output.Write(Encoding.UTF8.GetBytes(text));
    }

    private TerminalLayout Layout() =>
        _live ? TerminalLayout.For(_window, [.. Panels.Select(panel => panel._size)], Panels.IndexOf(this)) : TerminalLayout.For(default, [_size], 0);

    private void Show()
    {
        Size window = _live ? new Size(Console.WindowWidth, Console.WindowHeight) : default;
        if (!_live || (window == _window && Panels.Contains(this)))
        {
            Draw();
            return;
        }

        // Clear, hide the cursor and stop lines from wrapping.
        Write($"{Escape}2J{Escape}?25l{Escape}?7l");
        if (!Panels.Contains(this))
            Panels.Add(this);
        foreach (TerminalOutput panel in Panels)
        {
            (panel._window, panel._shown) = (window, []);
            panel.Draw();
        }
        int columns = Panels.Max(panel => panel._size.Width + 1) / 2,
            lines = Layout().Needed;
        if (window.Height > 1 && (lines > window.Height || columns > window.Width))
            Write($"{Escape}{window.Height};1HCut off. Make the window at least {columns}x{lines}.");
    }

    private void Draw()
    {
        var text = new StringBuilder();
        TerminalLayout layout = Layout();
        string[] before = _shown ?? [];
        string[] lines = [.. Enumerable.Range(0, layout.Lines).Select(line => layout.Dots ? Dots(_picture, line * 4) : Blocks(_picture, line * 2))];
        for (int i = 0; _live && i < lines.Length; i++)
        {
            if (i >= before.Length || lines[i] != before[i])
                text.Append(Escape).Append(layout.Top + i + 1).Append(";1H").Append(lines[i]).Append(Escape + "0m");
        }
        if (!_live && !lines.SequenceEqual(before))
            text.AppendJoin('\n', lines).Append("\n\n");
        _shown = lines;
        if (text.Length > 0)
            Write(text.ToString());
    }

    private string Blocks(byte[] picture, int y)
    {
        var line = new StringBuilder();
        for (int x = 0, previous = -1; x < _size.Width; x++)
        {
            int upper = At(picture, x, y),
                lower = At(picture, x, y + 1);
            if (_live && (upper << 8 | lower) != previous)
                line.Append(Color(Foreground, upper, y)).Append(Color(Background, lower, y + 1));
            line.Append(_live ? '▀' : " ▀▄█"[(upper >= 64 ? 1 : 0) + (lower >= 64 ? 2 : 0)]);
            previous = upper << 8 | lower;
        }
        return line.ToString();
    }

    private string Dots(byte[] picture, int y)
    {
        ReadOnlySpan<byte> bits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
        var line = new StringBuilder(Color(Foreground, 255, y) + Color(Background, 0, y));
        for (int x = 0; x < _size.Width; x += 2)
        {
            int cell = 0x2800;
            for (int dot = 0; dot < 8; dot++)
                cell |= At(picture, x + dot % 2, y + dot / 2) >= 64 ? bits[dot] : 0;
            line.Append((char)cell);
        }
        return line.ToString();
    }

    private int At(byte[] picture, int x, int y) => x < _size.Width && y < _size.Height ? picture[y * _size.Width + x] : 0;

    private string Color(int layer, int gray, int y)
    {
        // The glass is linear in light, and a terminal is not.
        double share = Math.Pow(gray / 255.0, 1 / 2.2);
        int color = module.ColorOfRow(y);
        return $"{Escape}{layer};2;{Channel(color >> 16)};{Channel(color >> 8)};{Channel(color)}m";

        int Channel(int bits) => (int)((bits & 255) * share);
    }
}
