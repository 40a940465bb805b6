using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Draws on a kernel frame buffer. That has no contrast or inverse of its own, so they are drawn into the pixels.</summary>
internal sealed class FrameBufferDriver(Func<FrameBufferDevice> open, OledModule module, byte fullContrast) : IPanelDriver
{
    /// <summary>Level 2 of 16. The gray panels' own tables give level 1 no drive.</summary>
    private const int FaintestWhite = 34;

    private readonly uint[] _pixels = new uint[module.Levels];
    private FrameBufferDevice? _device;
    private FrameBufferFormat? _format;
    private RowSet? _allRows;
    private byte[] _shown = [];
    private byte[] _row = [];

    /// <summary>What <see cref="_pixels"/> was made for. Null when all of the picture must be written.</summary>
    private (int White, bool Inverted)? _drive;
    private bool _blanked;

    // Glass with no grays would show a dimmed picture as nothing.
    public int ContrastOf(in Presentation presentation) =>
        module.Levels == 2 ? 255 : Math.Max(FaintestWhite, module.ContrastFor(presentation, fullContrast));

    public void Start(StartKind kind, in Presentation presentation)
    {
        Close();
        _device = open();
        ReadFormat();

        // The console may have blanked it.
        _blanked = true;
    }

    public TransferStats Show(PackedFrame frame, RowSet rows, in Presentation presentation)
    {
        if (presentation.Asleep)
        {
            TransferStats dark = _drive is { White: 0 } ? default : Darken();
            _device!.SetBlank(_blanked = true);
            return dark;
        }
        TransferStats stats = Draw(frame, rows, presentation);
        if (_blanked)
            _device!.SetBlank(_blanked = false);
        return stats;
    }

    // A console may have written on it, or changed its depth.
    public bool Refresh(bool first, PackedFrame frame, in Presentation presentation)
    {
        ReadFormat();
        Draw(frame, AllRows(frame), presentation);
        return true;
    }

    // It is left black but not blanked, since the next program to use it would not know to wake it.
    public void Stop(bool turnOff)
    {
        try
        {
            if (turnOff && _format is not null)
            {
                Darken();
                _device!.SetBlank(false);
            }
        }
        finally
        {
            Close();
        }
    }

    private void ReadFormat()
    {
        FrameBufferFormat format = _device!.ReadFormat();
        if (format.Size != module.Size)
            throw new DisplayException($"{_device.Path} is {format.Size}, but the screen was made for {module.Size}. Restart the program.");
        if (_row.Length != format.Stride)
        {
            _row = new byte[format.Stride];
            _shown = new byte[format.Stride * format.Size.Height];
        }
        _format = format;
        _drive = null;
    }

    /// <summary>One write holds every row that changed, because some drivers send their whole picture at each.</summary>
    private TransferStats Draw(PackedFrame frame, RowSet rows, in Presentation presentation)
    {
        bool known = _drive is not null;
        bool redrawn = _drive != (ContrastOf(presentation), presentation.Inverted);
        if (redrawn)
            SetDrive(ContrastOf(presentation), presentation.Inverted);

        int first = int.MaxValue;
        int end = 0;
        foreach (int row in redrawn ? AllRows(frame) : rows)
        {
            for (int y = row << frame.RowShift; y < Math.Min((row + 1) << frame.RowShift, frame.Size.Height); y++)
            {
                if (Encode(frame, y) || !known)
                {
                    first = Math.Min(first, y);
                    end = y + 1;
                }
            }
        }
        return end > 0 ? Write(first, end) : default;
    }

    /// <summary>True when the row differs from what is shown.</summary>
    private bool Encode(PackedFrame frame, int y)
    {
        Array.Clear(_row);
        for (int x = 0; x < frame.Size.Width; x++)
            _format!.Put(_row, x, _pixels[frame.Level(x, y)]);
        bool differs = !ShownRow(y).SequenceEqual(_row);
        _row.CopyTo(ShownRow(y));
        return differs;
    }

    private RowSet AllRows(PackedFrame frame)
    {
        _allRows ??= new RowSet(frame.Rows);
        _allRows.AddAll();
        return _allRows;
    }

    private TransferStats Darken()
    {
        SetDrive(white: 0, inverted: false);
        Array.Clear(_row);
        for (int x = 0; x < module.Size.Width; x++)
            _format!.Put(_row, x, _pixels[0]);
        for (int y = 0; y < module.Size.Height; y++)
            _row.CopyTo(ShownRow(y));
        return Write(0, module.Size.Height);
    }

    private void SetDrive(int white, bool inverted)
    {
        _drive = (white, inverted);
        int top = _pixels.Length - 1;
        for (int level = 0; level <= top; level++)
            _pixels[level] = _format!.PixelOf((inverted ? top - level : level) * white / top);
    }

    private TransferStats Write(int firstRow, int endRow)
    {
        Span<byte> bytes = _shown.AsSpan((firstRow * _row.Length)..(endRow * _row.Length));
        _device!.Write(bytes, _format!.Origin + (long)firstRow * _row.Length);
        return new TransferStats(bytes.Length, 1, TimeSpan.Zero);
    }

    private Span<byte> ShownRow(int y) => _shown.AsSpan(y * _row.Length, _row.Length);

    private void Close()
    {
        _device?.Dispose();
        _device = null;
        _format = null;
    }
}
