using System.Numerics;
using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Plans for page or column stepping. Along each line it picks exactly the gaps that are cheaper to send than to skip.
/// Its choices follow the picture, so it makes them by arithmetic: as branches, half of them would be mispredicted.
/// </summary>
internal sealed class RunPlanner(RamShadow ram)
{
    private const int Unreachable = 1 << 20;

    private readonly Rect _area = ram.Layout.Area;
    private readonly Chip _chip = ram.Layout.Chip;

    /// <summary>The start and end of each run of a line, in turn.</summary>
    private readonly byte[] _edges = new byte[ByteMask.Capacity + 1];

    public void Plan(Script script, ref AddressState address, BusCost bus)
    {
        if (address.Stepping == Stepping.Column)
        {
            PlanColumns(script, ref address, bus);
            return;
        }
        foreach (int page in ram.DirtyRows)
            PlanLine(script, ref address, bus, page, ram.Dirty[page]);
    }

    private void PlanColumns(Script script, ref AddressState address, BusCost bus)
    {
        Span<ushort> pages = stackalloc ushort[ByteMask.Capacity];
        foreach (int page in ram.DirtyRows)
        {
            for (ByteMask dirty = ram.Dirty[page]; !dirty.IsEmpty;)
            {
                dirty = dirty.TakeRun(out int start, out int end);
                foreach (ref ushort column in pages[start..end])
                    column |= (ushort)(1 << page);
            }
        }
        for (int column = 0; column < pages.Length; column++)
        {
            if (pages[column] != 0)
                PlanLine(script, ref address, bus, column, new ByteMask(pages[column], 0));
        }
    }

    private void PlanLine(Script script, ref AddressState address, BusCost bus, int line, ByteMask dirty)
    {
        // One clean byte never costs more to send than to skip.
        dirty |= dirty.ShiftUp(1) & dirty.ShiftDown(1);
        ReadOnlySpan<byte> edges = FindEdges(dirty);
        int runs = edges.Length / 2;
        ulong lastOfWrite = 1UL << runs - 1;
        if (runs > 1)
            lastOfWrite |= FindBreaks(edges, bus, address.Stepping == Stepping.Page);
        for (int first = 0; lastOfWrite != 0; lastOfWrite &= lastOfWrite - 1)
        {
            int last = BitOperations.TrailingZeroCount(lastOfWrite);
            int start = edges[2 * first];
            Write(script, ref address, line, start, edges[2 * last + 1] - start);
            first = last + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> FindEdges(ByteMask dirty)
    {
        Span<byte> edges = _edges;
        int count = (dirty ^ dirty.ShiftUp(1)).ListBits(edges);

        // A run that reaches the last byte has no end yet.
        edges[count] = ByteMask.Capacity;
        return edges[..((count + 1) & ~1)];
    }

    /// <summary>
    /// A bit for each run after which the write should stop. It is a shortest path with two states: the write in progress is a
    /// plain stream, or has a control byte before each byte. Each state carries its cost and the breaks that led to it.
    /// </summary>
    private ulong FindBreaks(ReadOnlySpan<byte> edges, BusCost bus, bool alongPage)
    {
        int overhead = bus.RunOverhead;
        int oneCommand = bus.Of(1);
        int secondCommand = alongPage ? bus.Of(2) - oneCommand : 0;
        int perPair = bus.HasControlBytes ? 2 : Unreachable;
        int previousEnd = edges[1];
        var streamed = new Path(overhead + previousEnd - edges[0], 0);
        var paired = new Path(perPair * (previousEnd - edges[0]), 0);
        ulong previous = 1;
        for (int i = 2; i + 1 < edges.Length; i += 2, previous <<= 1)
        {
            int start = edges[i];
            int end = edges[i + 1];

            // A column is set a nibble at a time, and only the nibbles that change.
            int moved = (start + _area.X) ^ (previousEnd + _area.X);
            int bothNibbles = (-(moved & 0x0F) & -(moved >> 4)) >> 31;
            Path best = Path.Cheaper(streamed, paired);
            var jumped = new Path(best.Cost + oneCommand + (secondCommand & bothNibbles), best.Breaks | previous);
            streamed = Path.Cheaper(streamed.Plus(start - previousEnd), jumped.Plus(overhead)).Plus(end - start);
            paired = Path.Cheaper(paired.Plus(perPair * (start - previousEnd)), jumped).Plus(perPair * (end - start));
            previousEnd = end;
        }
        return Path.Cheaper(streamed, paired).Breaks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(Script script, ref AddressState address, int line, int start, int length)
    {
        if (address.Stepping == Stepping.Page)
        {
            address.MoveTo(script, _area.X + start, _area.Y + line);
            script.AppendData(ram.Wanted, line * _area.Width + start, length);
        }
        else
        {
            address.MoveTo(script, _area.X + line, _area.Y + start);
            script.AppendData(ram.Wanted, start * _area.Width + line, 1, length, _area.Width);
        }
        address.Step(_chip, length);
    }

    private readonly record struct Path(int Cost, ulong Breaks)
    {
        /// <summary>Of equals, the first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Path Cheaper(Path first, Path second)
        {
            int saving = second.Cost - first.Cost;
            int takesSecond = saving >> 31;
            return new Path(first.Cost + (saving & takesSecond), first.Breaks ^ ((first.Breaks ^ second.Breaks) & (ulong)takesSecond));
        }

        public Path Plus(int cost) => new(Cost + cost, Breaks);
    }
}
