using Toolkit.Core;
using static Toolkit.Devices.FrameBufferAbi;

namespace Toolkit.Devices;

/// <summary>Where a frame buffer keeps each pixel, and how it writes a gray.</summary>
internal sealed class FrameBufferFormat
{
    private readonly VariableInfo _mode;
    private readonly Visual _visual;

    /// <exception cref="DisplayException">It cannot be drawn on.</exception>
    public FrameBufferFormat(string path, in VariableInfo mode, in FixedInfo device)
    {
        _mode = mode;
        _visual = device.Visual;
        if (mode.Width is < 1 or > Surface.MaxSide || mode.Height is < 1 or > Surface.MaxSide)
        {
            throw new DisplayException(
                $"{path} is {mode.Width}x{mode.Height}. Give it a mode of 1 to {Surface.MaxSide} pixels each way, as with 'fbset'."
            );
        }
        if (device.Type != PackedPixels || !(IsOneBit || IsGray || IsColor))
        {
            throw new DisplayException(
                $"{path} has a palette or planes, at {mode.BitsPerPixel} bits a pixel. Run 'fbset -fb {path} -depth 16'."
            );
        }
        Size = new Size((int)mode.Width, (int)mode.Height);

        // A few drivers leave the length of a line at 0.
        long visibleEnd = (((long)mode.Left + mode.Width) * mode.BitsPerPixel + 7) / 8;
        Stride = (int)Math.Max(device.LineLength, visibleEnd);
        Driver = Kernel.Text(device.Id);
    }

    public Size Size { get; }

    /// <summary>Bytes from one row to the next.</summary>
    public int Stride { get; }

    /// <summary>The position in the device of the first row that is shown.</summary>
    public long Origin => (long)_mode.Top * Stride;

    public string Driver { get; }

    public bool IsOneBit => _mode.BitsPerPixel == 1;

    private bool IsGray => _mode is { BitsPerPixel: 8, Grayscale: 1 };

    private bool IsColor =>
        _mode is { BitsPerPixel: 8 or 16 or 24 or 32, Green.Length: > 0 } && _visual is Visual.TrueColor or Visual.DirectColor;

    public uint PixelOf(int gray)
    {
        if (IsOneBit)
            return (gray > 0) == (_visual != Visual.OneIsBlack) ? 1u : 0u;
        if (IsGray)
            return (uint)gray;
        return Scale(_mode.Red, gray) | Scale(_mode.Green, gray) | Scale(_mode.Blue, gray) | Scale(_mode.Alpha, 255);

        static uint Scale(Channel channel, int gray) => (uint)((gray * ((1L << (int)channel.Length) - 1) + 127) / 255) << (int)channel.Offset;
    }

    /// <summary>Adds a pixel to a row of zeros. Bit 0 is the leftmost of a byte, and the low byte of a pixel comes first.</summary>
    public void Put(Span<byte> row, int x, uint pixel)
    {
        int bit = (x + (int)_mode.Left) * (int)_mode.BitsPerPixel;
        pixel <<= bit & 7;
        for (int at = bit >> 3; pixel != 0 && at < row.Length; at++, pixel >>= 8)
            row[at] |= (byte)pixel;
    }
}
