using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Covers the dirty bytes with address windows. The cheapest cover is NP-hard, so it first cuts the picture into
/// islands along clean rows and columns, and then finds the cheapest bands of rows within each island.
/// </summary>
internal sealed class WindowPlanner(Chip chip, RamShadow ram)
{
    /// <summary>How far up a band's start is searched. The band in progress can always grow, so this limits only the search.</summary>
    private const int Lookback = 12;

    private readonly Rect _area = ram.Layout.Area;
    private readonly ByteMask[] _dirty = ram.Dirty;
    private readonly int[] _costs = new int[ram.Dirty.Length + 1];
    private readonly int[] _bandTops = new int[ram.Dirty.Length];
    private readonly int[] _bandEnds = new int[ram.Dirty.Length];
    private readonly Window[] _windows = new Window[ram.Bytes.Length / 2 + ram.Dirty.Length];
    private int _count;

    /// <summary>The overhead of a window that sets columns and rows, and of one that sets only columns.</summary>
    private int _newWindow,
        _nextWindow;

    public void Plan(Script script, ref AddressState address, BusCost bus)
    {
        int prefix = chip.WriteRam is null ? 0 : bus.Of(1),
            separate = bus.Of(1) + bus.Of(2);
        _nextWindow = (chip.ArgumentsAreData ? separate : bus.Of(3)) + prefix + bus.RunOverhead;
        _newWindow = (chip.ArgumentsAreData ? 2 * separate : bus.Of(6)) + prefix + bus.RunOverhead;
        _count = 0;

        int first = -1,
            last = -1;
        foreach (int row in ram.DirtyRows)
            (first, last) = (first < 0 ? row : first, row);
        if (first >= 0)
            CutRows(first, last + 1, ~default(ByteMask));

        for (int i = 0; i < _count; i++)
        {
            (int left, int right, int top, int bottom) = _windows[i];
            bool open = i + 1 < _count && _windows[i + 1].Top == bottom;
            address.OpenWindow(script, chip, _area.X + left, _area.X + right - 1, top, bottom - 1, open);
            Span<byte> bytes = script.Append(data: true, (right - left) * (bottom - top));
            for (int row = top; row < bottom; row++)
                ram.Row(row)[left..right].CopyTo(bytes[((row - top) * (right - left))..]);
        }
    }

    /// <summary>Splits at clean rows that would cost more to send than a new window.</summary>
    private void CutRows(int top, int bottom, ByteMask columns)
    {
        ByteMask union = default;
        int start = top,
            end = top,
            bytes = 0;
        for (int row = top; row < bottom; row++)
        {
            ByteMask dirty = _dirty[row] & columns;
            if (dirty.IsEmpty)
                continue;
            if (bytes > 0 && (row - end) * Math.Max(union.Count, dirty.Count) >= _newWindow)
            {
                CutColumns(start, end, union, bytes);
                (union, bytes) = (default, 0);
            }
            if (bytes == 0)
                start = row;
            (union, end, bytes) = (union | dirty, row + 1, bytes + dirty.Count);
        }
        if (bytes > 0)
            CutColumns(start, end, union, bytes);
    }

    /// <summary>Splits at clean columns so wide that even a short band would not bridge them.</summary>
    private void CutColumns(int top, int bottom, ByteMask union, int bytes)
    {
        if ((union.End - union.First) * (bottom - top) - bytes <= _nextWindow)
        {
            _windows[_count++] = new Window(union.First, union.End, top, bottom);
            return;
        }
        int widestGap = (_nextWindow - 1) / Math.Min(bottom - top, 4);
        ByteMask rest = TakeSpan(union, widestGap, out int left, out int right);
        if (rest.IsEmpty || bottom - top == 1)
        {
            FindBands(top, bottom, union);
            return;
        }
        while (true)
        {
            CutRows(top, bottom, ByteMask.Range(left, right));
            if (rest.IsEmpty)
                return;
            rest = TakeSpan(rest, widestGap, out left, out right);
        }
    }

    private void FindBands(int top, int bottom, ByteMask columns)
    {
        int[] costs = _costs;
        ByteMask growing = default;
        int growingTop = top;
        costs[top] = 0;
        for (int row = top; row < bottom; row++)
        {
            if ((_dirty[row] & columns).IsEmpty)
            {
                (costs[row + 1], _bandTops[row]) = (costs[row], -1);
                continue;
            }
            growing |= _dirty[row] & columns;
            int best = costs[growingTop] + BandCost(growing, row + 1 - growingTop);
            ByteMask union = default;
            for (int start = row, stop = Math.Max(top, row - Lookback); start >= stop; start--)
            {
                ByteMask dirty = _dirty[start] & columns;
                if (dirty.IsEmpty)
                    continue;
                union |= dirty;
                int cost = costs[start] + BandCost(union, row + 1 - start);
                if (cost < best)
                    (best, growingTop, growing) = (cost, start, union);
                else if (cost > best + 4 * _newWindow)
                    break;
            }
            (costs[row + 1], _bandTops[row]) = (best, growingTop);
        }

        int bands = 0;
        for (int row = bottom - 1; row >= top; row = (_bandTops[row] < 0 ? row : _bandTops[row]) - 1)
        {
            if (_bandTops[row] >= 0)
                _bandEnds[bands++] = row;
        }
        while (bands-- > 0)
            AddBand(_bandTops[_bandEnds[bands]], _bandEnds[bands] + 1, columns);
    }

    private int BandCost(ByteMask union, int height)
    {
        // Smearing each bit over the widest gap worth bridging joins the runs that will share a window.
        int gap = Math.Min(63, (_nextWindow - 1) / height),
            overflow = Math.Max(0, union.End + gap - ByteMask.Capacity);
        for (int done = 0, step = 1; done < gap; done += step, step = Math.Min(done + 1, gap - done))
            union |= union.ShiftUp(step);
        int windows = union.Runs;
        return (union.Count + overflow - gap * windows) * height + _newWindow + (windows - 1) * _nextWindow;
    }

    private void AddBand(int top, int bottom, ByteMask columns)
    {
        ByteMask union = default;
        for (int row = top; row < bottom; row++)
            union |= _dirty[row] & columns;
        while (!union.IsEmpty)
        {
            union = TakeSpan(union, (_nextWindow - 1) / (bottom - top), out int left, out int right);

            // Rows of its own cost this window a command, and maybe the next one too.
            ByteMask span = ByteMask.Range(left, right);
            int first = top,
                end = bottom;
            while ((_dirty[first] & span).IsEmpty)
                first++;
            while ((_dirty[end - 1] & span).IsEmpty)
                end--;
            bool trims = (bottom - top - (end - first)) * (right - left) > (union.IsEmpty ? 1 : 2) * (_newWindow - _nextWindow);
            _windows[_count++] = trims ? new Window(left, right, first, end) : new Window(left, right, top, bottom);
        }
    }

    /// <summary>Removes the first run, and those that follow it across gaps of at most <paramref name="widestGap"/>.</summary>
    private static ByteMask TakeSpan(ByteMask mask, int widestGap, out int left, out int right)
    {
        mask = mask.TakeRun(out left, out right);
        while (!mask.IsEmpty && mask.First - right <= widestGap)
            mask = mask.TakeRun(out _, out right);
        return mask;
    }

    /// <summary>Right and bottom are exclusive.</summary>
    private readonly record struct Window(int Left, int Right, int Top, int Bottom);
}
