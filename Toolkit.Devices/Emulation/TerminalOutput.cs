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

    private readonly Size _size = module.Size;
    private readonly bool _live = !Console.IsOutputRedirected;
    private readonly byte[] _picture = new byte[module.Size.Width * module.Size.Height];
    private readonly byte[] _lastLit = new byte[module.Size.Width * module.Size.Height];
    private string[] _shown = [];
    private Size _window;

    public void Open() { }

    public void Changed(Emulator emulator, TransferStats sent)
    {
        if (emulator.Capture(_picture)) _picture.CopyTo(_lastLit, 0);
        else if (_shown.Length == 0) return;
        if (_live || _shown.Length == 0) Draw(_picture);
    }

    public void Close()
    {
        if (_shown.Length == 0) return;
        Draw(_lastLit);
        if (_live) Write($"{Escape}{_shown.Length + 1};1H{Escape}?7h{Escape}?25h");
    }

    private static void Write(string text)
    {
        using Stream output = Console.OpenStandardOutput();
        output.Write(Encoding.UTF8.GetBytes(text));
    }

    private void Draw(byte[] picture)
    {
        var text = new StringBuilder();
        Size window = _live ? new Size(Console.WindowWidth, Console.WindowHeight) : default;
        if (_live && (window != _window || _shown.Length == 0))
        {
            // Clear, hide the cursor and stop lines from wrapping.
            text.Append($"{Escape}2J{Escape}?25l{Escape}?7l");
            (_window, _shown) = (window, []);
        }
        bool dots = window.Width > 0 && (window.Width < _size.Width || window.Height <= _size.Height / 2);
        int step = dots ? 4 : 2, count = Math.Min((_size.Height + step - 1) / step, window.Height > 1 ? window.Height - 1 : int.MaxValue);
        string[] lines = [.. Enumerable.Range(0, count).Select(line => dots ? Dots(picture, line * step) : Blocks(picture, line * step))];
        for (int i = 0; _live && i < lines.Length; i++)
        {
            if (i >= _shown.Length || lines[i] != _shown[i]) text.Append(Escape).Append(i + 1).Append(";1H").Append(lines[i]).Append(Escape + "0m");
        }
        if (!_live && !lines.SequenceEqual(_shown)) text.AppendJoin('\n', lines).Append("\n\n");
        _shown = lines;
        if (text.Length > 0) Write(text.ToString());
    }

    private string Blocks(byte[] picture, int y)
    {
        var line = new StringBuilder();
        for (int x = 0, previous = -1; x < _size.Width; x++)
        {
            int upper = At(picture, x, y), lower = At(picture, x, y + 1);
            if (_live && (upper << 8 | lower) != previous) line.Append(Color(38, upper)).Append(Color(48, lower));
            line.Append(_live ? '▀' : " ▀▄█"[(upper >= 64 ? 1 : 0) + (lower >= 64 ? 2 : 0)]);
            previous = upper << 8 | lower;
        }
        return line.ToString();
    }

    private string Dots(byte[] picture, int y)
    {
        ReadOnlySpan<byte> bits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
        var line = new StringBuilder(Color(38, 255) + Color(48, 0));
        for (int x = 0; x < _size.Width; x += 2)
        {
            int cell = 0x2800;
            for (int dot = 0; dot < 8; dot++) cell |= At(picture, x + dot % 2, y + dot / 2) >= 64 ? bits[dot] : 0;
            line.Append((char)cell);
        }
        return line.ToString();
    }

    private int At(byte[] picture, int x, int y) => x < _size.Width && y < _size.Height ? picture[y * _size.Width + x] : 0;

    private string Color(int layer, int gray)
    {
        // The glass is linear in light, and a terminal is not.
        double share = Math.Pow(gray / 255.0, 1 / 2.2);
        return $"{Escape}{layer};2;{(int)((module.Color >> 16 & 255) * share)};{(int)((module.Color >> 8 & 255) * share)};{(int)((module.Color & 255) * share)}m";
    }
}
