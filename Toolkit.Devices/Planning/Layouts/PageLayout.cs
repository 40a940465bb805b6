using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Toolkit.Core;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>Eight pages of 8 rows, written along a page or, on some chips, through windows. The start line moves by rows, so by bits.</summary>
internal sealed class PageLayout : RamLayout
{
    private const int Pages = 8;
    private const byte WindowMode = 0;
    private const byte PageMode = 2;

    private static readonly byte[] Unlit = new byte[ByteMask.Capacity];

    private readonly byte[] _spare = new byte[ByteMask.Capacity];

    public PageLayout(Chip chip, Size glass, Point offset)
        : base(chip, new Rect(offset.X, 0, glass.Width, Pages), offset.Y) => RequireFit(chip, glass, offset, step: 1, widest: ByteMask.Capacity);

    public override (Stepping First, Stepping? Second) Steppings => (Stepping.Page, Chip.Windows is null ? null : Stepping.Window);

    public override void SetStepping(Script script, Stepping stepping)
    {
        if (Chip.Windows is not { } windows)
            return;

        // The datasheets do not say whether a window binds in page mode, so open it fully first.
        if (stepping == Stepping.Page)
        {
            script.Command(windows.Columns, 0, (byte)(Chip.Columns - 1));
            script.Command(windows.Rows, 0, Pages - 1);
        }
        script.Command(Ssd130xCommands.AddressingMode, stepping == Stepping.Page ? PageMode : WindowMode);
    }

    public override void Place(PackedFrame frame, RowSet frameRows, int start, byte[] shown, byte[] wanted, RowSet ramRows)
    {
        int top = Top(start);
        ulong lines = 0;
        foreach (int page in frameRows)
            lines |= BitOperations.RotateLeft(0xFFUL, 8 * page + top);
        for (int row = 0; row < Pages; row++)
        {
            if ((byte)(lines >> 8 * row) == 0)
                continue;
            Span<byte> destination = Row(wanted, row);
            ReadOnlySpan<byte> page = RamPage(frame, row, top, Row(shown, row), destination);
            if (page != destination)
                page.CopyTo(destination);
            ramRows.Add(row);
        }
    }

    public override int Mismatch(PackedFrame frame, int start, byte[] shown, int limit)
    {
        int count = 0;
        for (int row = 0; row < Pages && count < limit; row++)
            count += CountKernel.Run(RamPage(frame, row, Top(start), Row(shown, row), _spare.AsSpan(0, Area.Width)), Row(shown, row));
        return count;
    }

    // Sixteen columns. A line is the byte that starts at that row, so on low glass the probes overlap.
    public override void Sample(PackedFrame frame, byte[] shown, ByteMask dirtyColumns, ScrollSample sample)
    {
        Span<int> columns = stackalloc int[ScrollSample.Lanes];
        Spread(dirtyColumns, columns);
        Span<Vector128<byte>> pages = stackalloc Vector128<byte>[Pages];
        Span<Vector128<byte>> lines = sample.Shown;
        Gather(frame.Bytes, columns, MemoryMarshal.AsBytes(pages[..frame.Rows]));
        Span<Vector128<byte>> probes = sample.Probes(Math.Max(0, frame.Size.Height - 8 + frame.Rows) / frame.Rows, step: frame.Rows);
        for (int i = 0; i < probes.Length; i++)
            probes[i] = Line(pages, i * frame.Rows);
        Gather(shown, columns, MemoryMarshal.AsBytes(pages));
        for (int page = 0; page < Pages; page++)
        {
            Vector128<byte> line = pages[page];
            Vector128<byte> next = pages[(page + 1) % Pages];
            foreach (ref Vector128<byte> slot in lines.Slice(8 * page, 8))
            {
                slot = line;
                line = line >>> 1 | next << 7;
                next >>>= 1;
            }
        }

        static Vector128<byte> Line(ReadOnlySpan<Vector128<byte>> pages, int row) =>
            row % 8 == 0 ? pages[row / 8] : pages[row / 8] >>> row % 8 | pages[row / 8 + 1] << 8 - row % 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> FramePage(PackedFrame frame, int page) => page < frame.Rows ? frame.Row(page) : Unlit.AsSpan(0, frame.Stride);

    /// <summary>What a page of RAM must hold. The result may lie in <paramref name="spare"/>.</summary>
    private static ReadOnlySpan<byte> RamPage(PackedFrame frame, int row, int top, ReadOnlySpan<byte> shown, Span<byte> spare)
    {
        int bits = top % 8;
        int page = (row - top / 8) & (Pages - 1);
        byte visible = (byte)(BitOperations.RotateLeft(ulong.MaxValue >> (64 - frame.Size.Height), top) >> 8 * row);
        if (visible == 0)
            return shown;
        if (visible == byte.MaxValue && bits == 0)
            return frame.Row(page);

        Join(FramePage(frame, (page - 1) & (Pages - 1)), FramePage(frame, page), bits, spare);

        // A byte that must be written anyway gets its hidden bits cleared: blank is the likeliest thing to scroll in next.
        for (int x = 0; visible != byte.MaxValue && x < spare.Length; x++)
            spare[x] = ((spare[x] ^ shown[x]) & visible) == 0 ? shown[x] : (byte)(spare[x] & visible);
        return spare;
    }

    /// <summary>Makes a page of the last few rows of one page and the first of the next.</summary>
    private static void Join(ReadOnlySpan<byte> above, ReadOnlySpan<byte> below, int bits, Span<byte> joined)
    {
        int x = 0;
        var fromBelow = Vector128.Create((byte)(byte.MaxValue << bits));
        for (; Vector128.IsHardwareAccelerated && x <= joined.Length - Vector128<byte>.Count; x += Vector128<byte>.Count)
        {
            Vector128<byte> both = Vector128.ConditionalSelect(fromBelow, (Words(below, x) << bits).AsByte(), (Words(above, x) >>> 8 - bits).AsByte());
            both.StoreUnsafe(ref MemoryMarshal.GetReference(joined), (nuint)x);
        }
        for (; x < joined.Length; x++)
            joined[x] = (byte)(below[x] << bits | above[x] >> (8 - bits));
    }

    private void Gather(byte[] image, ReadOnlySpan<int> columns, Span<byte> lanes)
    {
        for (int page = 0; page < lanes.Length / ScrollSample.Lanes; page++)
        {
            ReadOnlySpan<byte> row = Row(image, page);
            Span<byte> vector = lanes.Slice(page * ScrollSample.Lanes, columns.Length);
            for (int lane = 0; lane < columns.Length; lane++)
                vector[lane] = row[columns[lane]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Words(ReadOnlySpan<byte> page, int x) => Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(page), (nuint)x).AsUInt16();
}
