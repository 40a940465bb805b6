using System.Text;
using Toolkit.Fonts;

namespace Oled;

/// <summary>Shows standard input as a log. It is read on its own thread, so a slow bus never holds up the writer.</summary>
internal sealed class PipedLog
{
    private const int ChunkBytes = 16 << 10;
    private static readonly TimeSpan Frame = TimeSpan.FromSeconds(1 / 30.0);

    private readonly Playback _playback;
    private readonly Font _font;
    private readonly Rect _box;
    private readonly LineTail _tail;
    private readonly Lock _gate = new();

    /// <summary>Completed when text has come since the last frame.</summary>
    private TaskCompletionSource _news = new();

    public PipedLog(Playback playback, Font font)
    {
        _playback = playback;
        _font = font;
        int rows = Math.Max(1, playback.Size.Height / font.LineHeight);
        int height = rows * font.LineHeight;
        _box = new Rect(TextCommand.Margin, (playback.Size.Height - height) / 2, playback.Size.Width - 2 * TextCommand.Margin, height);
        _tail = new LineTail(rows);
    }

    public Task<int> RunAsync() => _playback.RunAsync(Follow, still: true);

    private void Follow()
    {
        var surface = new Surface(_playback.Size.Width, _playback.Size.Height);
        var canvas = new Canvas(surface, _playback.Levels);

        // A read from a pipe cannot be cancelled, so a signal abandons it.
        Task reading = Task.Factory.StartNew(Read, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (true)
        {
            bool ended = reading.IsCompleted;
            string[] lines;
            lock (_gate)
            {
                lines = _tail.Snapshot();
                _news = new();
            }
            Draw(canvas, lines);
            _playback.Show(surface.Pixels, Frame);
            if (ended)
                break;
            Task.WaitAny([_news.Task, reading], _playback.Interrupted);
        }
        reading.GetAwaiter().GetResult();
    }

    private void Read()
    {
        // A StreamReader may wait for more while it holds a finished line.
        using Stream input = Console.OpenStandardInput();
        Decoder decoder = Encoding.UTF8.GetDecoder();
        byte[] bytes = new byte[ChunkBytes];
        char[] text = new char[Encoding.UTF8.GetMaxCharCount(ChunkBytes)];
        while (input.Read(bytes) is > 0 and int count)
        {
            int length = decoder.GetChars(bytes.AsSpan(0, count), text, flush: false);
            lock (_gate)
            {
                _tail.Add(text.AsSpan(0, length));
                _news.TrySetResult();
            }
        }
    }

    /// <summary>Lines fill the box from the top, and then push the oldest out. One taller than the box shows its start.</summary>
    private void Draw(Canvas canvas, string[] lines)
    {
        int[] heights = [.. lines.Select(HeightOf)];
        int y = _box.Y + Math.Min(0, _box.Height - heights.Sum());
        canvas.Clear();
        using CanvasScope saved = canvas.Save();
        canvas.Clip(_box);
        for (int i = 0; i < lines.Length; y += heights[i++])
            canvas.DrawText(lines[i], _box with { Y = y, Height = heights[i] }, _font, options: new TextOptions { Wrap = true });
    }

    private int HeightOf(string line) => Math.Clamp(_font.Measure(line, _box.Size).Height, _font.LineHeight, _box.Height);
}
