using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Plans for page or column stepping. Along each line it picks exactly the gaps that are cheaper to send than to skip.</summary>
internal sealed class RunPlanner(Chip chip, RamShadow ram)
{
    private const int Unreachable = 1 << 20;

    private readonly Rect _area = ram.Layout.Area;
    private readonly Run[] _runs = new Run[ByteMask.Capacity / 2];

    public void Plan(Script script, ref AddressState address, BusCost bus)
    {
        if (address.Stepping == Stepping.Column)
            PlanColumns(script, ref address, bus);
        else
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

    // A shortest path with two states: the write in progress is a plain stream, or has a control byte before each byte.
    private void PlanLine(Script script, ref AddressState address, BusCost bus, int line, ByteMask dirty)
    {
        // There is nothing to choose when all of the gaps together cost no more than the shortest command.
        int first = dirty.First,
            length = dirty.End - first;
        if (length - dirty.Count <= (bus.HasControlBytes ? 1 : bus.RunOverhead))
        {
            Write(script, ref address, line, first, length);
            return;
        }

        Run[] runs = _runs;
        bool alongPage = address.Stepping == Stepping.Page;
        int count = 0,
            streamed = Unreachable,
            paired = Unreachable,
            previousEnd = 0;
        while (!dirty.IsEmpty)
        {
            dirty = dirty.TakeRun(out int start, out int end);
            int gap = start - previousEnd,
                moved = (start + _area.X) ^ (previousEnd + _area.X);
            int jump = count == 0 ? 0 : Math.Min(streamed, paired) + bus.Of(alongPage && (moved & 0x0F) != 0 && moved > 0x0F ? 2 : 1);
            runs[count++] = new Run(start, end, streamed + gap <= jump + bus.RunOverhead, paired + 2 * gap <= jump, streamed <= paired);
            streamed = Math.Min(streamed + gap, jump + bus.RunOverhead) + end - start;
            paired = bus.HasControlBytes ? Math.Min(paired + 2 * gap, jump) + 2 * (end - start) : Unreachable;
            previousEnd = end;
        }

        ulong joined = 0;
        bool streaming = streamed <= paired;
        for (int i = count - 1; i > 0; i--)
        {
            if (streaming ? runs[i].JoinsStream : runs[i].JoinsPairs)
                joined |= 1UL << i;
            else
                streaming = runs[i].AfterStream;
        }
        for (int i = 0; i < count; i++)
        {
            int start = runs[i].Start;
            while (i + 1 < count && (joined >> (i + 1) & 1) != 0)
                i++;
            Write(script, ref address, line, start, runs[i].End - start);
        }
    }

    private void Write(Script script, ref AddressState address, int line, int start, int length)
    {
        if (address.Stepping == Stepping.Page)
        {
            address.MoveTo(script, _area.X + start, _area.Y + line);
            ram.Row(line).Slice(start, length).CopyTo(script.Append(data: true, length));
        }
        else
        {
            address.MoveTo(script, _area.X + line, _area.Y + start);
            Span<byte> bytes = script.Append(data: true, length);
            for (int i = 0; i < length; i++)
                bytes[i] = ram.Row(start + i)[line];
        }
        address.Step(chip, length);
    }

    /// <summary>A run of dirty bytes, and the cheapest way to reach it in each state.</summary>
    private readonly record struct Run(int Start, int End, bool JoinsStream, bool JoinsPairs, bool AfterStream);
}
