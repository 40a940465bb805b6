using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>
/// Tells a new picture, such as another page or a dialog, from one that is mostly still, in which a clock ticks or a line scrolls.
/// It compares pixels, since damage says only what was repainted.
/// </summary>
internal sealed class PictureWatcher(Size size)
{
    /// <summary>The picture is compared with one this old, so that a slide or a wipe counts as a whole.</summary>
    private const long Memory = TimeSpan.TicksPerSecond;

    /// <summary>A large change covers at least this share of the panel. One line of text on 64 rows is just under it.</summary>
    private const double ShareOfPanel = 1 / 8.0;

    /// <summary>And at least this share of what is drawn there.</summary>
    private const double ShareOfContent = 1 / 2.0;

    private readonly byte[] _earlier = new byte[size.Width * size.Height];
    private long _earlierAt;

    public bool IsLargeChange(Surface picture, long now)
    {
        bool large = DiffersWidely(picture.Pixels);
        if (large || now - _earlierAt >= Memory)
            Remember(picture, now);
        return large;
    }

    public void Remember(Surface picture, long now)
    {
        picture.Pixels.CopyTo(_earlier);
        _earlierAt = now;
    }

    // Runs of eight pixels measure the area of a change, which for thin text is far more than its count of pixels.
    private bool DiffersWidely(ReadOnlySpan<byte> pixels)
    {
        const ulong EachByte = 0x0101010101010101;
        ReadOnlySpan<ulong> runs = MemoryMarshal.Cast<byte, ulong>(pixels);
        ReadOnlySpan<ulong> earlier = MemoryMarshal.Cast<byte, ulong>(_earlier);
        int changed = 0;
        int stillContent = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            if (runs[i] != earlier[i])
                changed++;
            else if (runs[i] != (byte)runs[i] * EachByte)
                stillContent++;
        }
        return changed > runs.Length * ShareOfPanel && changed >= (changed + stillContent) * ShareOfContent;
    }
}
