using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// One way in which controllers arrange their RAM: how it is addressed, where a frame's bytes belong at a start line, and how
/// a scroll shows. It covers the part of RAM that can come under the glass: every line along the scroll axis, and the glass's own
/// extent across it. An "image" here is that part's bytes, row by row.
/// </summary>
internal abstract class RamLayout(Chip chip, Rect area, int firstLine)
{
    public Chip Chip { get; } = chip;

    /// <summary>In RAM bytes and rows. Rows and columns elsewhere in this folder count from its corner.</summary>
    public Rect Area { get; } = area;

    /// <summary>The positions of the start line. Every chip has a power of two of them.</summary>
    public int Lines { get; } = chip.Lines;

    /// <summary>The stepping to start in, and the other one if the chip has two.</summary>
    public abstract (Stepping First, Stepping? Second) Steppings { get; }

    /// <exception cref="ArgumentException">The glass does not fit the chip at that offset.</exception>
    public static RamLayout For(Chip chip, Size glass, Point offset) =>
        chip.Kind switch
        {
            RamKind.Pages => new PageLayout(chip, glass, offset),
            RamKind.TransposedPages => new TransposedLayout(chip, glass, offset),
            _ => new NibbleLayout(chip, glass, offset),
        };

    /// <summary>Adds the commands that choose a stepping.</summary>
    public abstract void SetStepping(Script script, Stepping stepping);

    /// <summary>
    /// Writes what RAM must hold for some rows of a frame, or for all, and adds the RAM rows that it wrote to a set.
    /// Whatever is off the glass stays as <paramref name="shown"/> has it; <paramref name="wanted"/> starts as a copy of that.
    /// </summary>
    public abstract void Place(PackedFrame frame, RowSet frameRows, int start, byte[] shown, byte[] wanted, RowSet ramRows);

    /// <summary>The bytes of the shown image that a whole frame would change at a start line. It may stop counting at the limit.</summary>
    public abstract int Mismatch(PackedFrame frame, int start, byte[] shown, int limit);

    /// <summary>Roughly the bytes that change when the whole picture moves one line.</summary>
    public virtual int Detail(PackedFrame frame) => CountKernel.Run(frame.Bytes.AsSpan(1), frame.Bytes);

    /// <summary>Fills in a sample of a frame and of the shown image. It is taken from among the dirty columns, where that is a choice.</summary>
    public abstract void Sample(PackedFrame frame, byte[] shown, ByteMask dirtyColumns, ScrollSample sample);

    /// <summary>The RAM line under the first line of glass.</summary>
    public int Top(int start) => Wrap(firstLine + start);

    public int Wrap(int line) => line & (Lines - 1);

    /// <summary>Picks set bits of a mask at even steps. There must be at least one, and they repeat if there are too few.</summary>
    protected static void Spread(ByteMask mask, Span<int> picks)
    {
        Span<byte> all = stackalloc byte[ByteMask.Capacity];
        int count = mask.ListBits(all);
        int step = (count << 8) / picks.Length;
        for (int i = 0; i < picks.Length; i++)
            picks[i] = all[(i * step + step / 2) >> 8];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<byte> Row(byte[] image, int row) => image.AsSpan(row * Area.Width, Area.Width);

    /// <summary>Throws unless glass fits the chip at an offset.</summary>
    /// <param name="chip">The controller.</param>
    /// <param name="glass">Its size.</param>
    /// <param name="offset">Its place in RAM.</param>
    /// <param name="step">The pixels across the scroll axis that one address covers.</param>
    /// <param name="widest">The most pixels across the scroll axis that can be planned.</param>
    /// <param name="sideways">Whether the scroll axis is X.</param>
    protected static void RequireFit(Chip chip, Size glass, Point offset, int step, int widest, bool sideways = false)
    {
        (int across, int along) = sideways ? (glass.Height, glass.Width) : (glass.Width, glass.Height);
        (int acrossOffset, int alongOffset) = sideways ? (offset.Y, offset.X) : (offset.X, offset.Y);
        widest = Math.Min(chip.Segments, widest);
        if (across < 1 || across > widest || across % step != 0 || along < 1 || along > chip.Lines)
        {
            Size largest = sideways ? new(chip.Lines, widest) : new(widest, chip.Lines);
            throw new ArgumentException(
                $"{glass} glass does not fit the {chip.Name}. Use up to {largest}, with a {(sideways ? "height" : "width")} in steps of {step}."
            );
        }
        if (acrossOffset < 0 || acrossOffset > chip.Segments - across || acrossOffset % step != 0 || (uint)alongOffset >= chip.Lines)
        {
            string acrossRange = $"0 to {chip.Segments - across}{(step > 1 ? $" in steps of {step}" : "")}";
            string alongRange = $"0 to {chip.Lines - 1}";
            (string rangeX, string rangeY) = sideways ? (alongRange, acrossRange) : (acrossRange, alongRange);
            throw new ArgumentException(
                $"Offset {offset.X},{offset.Y} puts {glass} glass outside the {chip.Name}'s RAM. Use X of {rangeX} and Y of {rangeY}."
            );
        }
    }
}
