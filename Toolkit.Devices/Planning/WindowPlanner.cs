using System.Numerics;
using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Covers the dirty bytes with address windows. The cheapest cover is NP-hard, so it first cuts the picture into
/// islands along clean rows and columns, and then finds the cheapest bands of rows within each island.
/// </summary>
internal sealed class WindowPlanner<TMask> : IWindowPlanner
    where TMask : struct, IBinaryInteger<TMask>
{
    /// <summary>How far up a band's start is searched. The band in progress can always grow, so this limits only the search.</summary>
    private const int Lookback = 8;

    private readonly RamShadow _ram;
    private readonly Chip _chip;
    private readonly Rect _area;
    private readonly TMask[] _dirty;

    /// <summary>For each height of band, the widest gap that is cheaper to send than a window of its own.</summary>
    private readonly byte[] _gaps;

    // For each row of an island: its dirty bytes, the cost of the rows before it, and the top of the band that it ends, or -1.
    private readonly TMask[] _island;
    private readonly int[] _costs;
    private readonly int[] _bandTops;
    private readonly int[] _bandEnds;
    private readonly Window[] _windows;
    private int _count;
    private BusCost _bus;

    /// <summary>The overhead of a window that sets columns and rows.</summary>
    private int _newWindow;

    /// <summary>The overhead of a window that sets only columns.</summary>
    private int _nextWindow;

    public WindowPlanner(RamShadow ram)
    {
        _ram = ram;
        _chip = ram.Layout.Chip;
        _area = ram.Layout.Area;
        _dirty = new TMask[_area.Height];
        _gaps = new byte[_area.Height + 1];
        _island = new TMask[_area.Height];
        _costs = new int[_area.Height + 1];
        _bandTops = new int[_area.Height];
        _bandEnds = new int[_area.Height];
        _windows = new Window[(_area.Width / 2 + 1) * _area.Height];
    }

    public void Plan(Script script, ref AddressState address, BusCost bus)
    {
        if (bus != _bus)
            SetPrices(bus);
        (int first, int end) = _ram.DirtyRows.Extent;
        for (int row = first; row < end; row++)
            _dirty[row] = TMask.CreateTruncating(_ram.Dirty[row].Low) | TMask.CreateTruncating(_ram.Dirty[row].High) << 32 << 32;
        _count = 0;
        CutRows(first, end, TMask.AllBitsSet);

        for (int i = 0; i < _count; i++)
        {
            (int left, int right, int top, int bottom) = _windows[i];
            bool open = i + 1 < _count && _windows[i + 1].Top == bottom;
            address.OpenWindow(script, _chip, _area.X + left, _area.X + right - 1, top, bottom - 1, open);
            script.AppendData(_ram.Wanted, top * _area.Width + left, right - left, bottom - top, _area.Width);
        }
    }

    private void SetPrices(BusCost bus)
    {
        int start = (_chip.WriteRam is null ? 0 : bus.Of(1)) + bus.RunOverhead;
        int separate = bus.Of(1) + bus.Of(2);
        _nextWindow = start + (_chip.ArgumentsAreData ? separate : bus.Of(3));
        _newWindow = start + (_chip.ArgumentsAreData ? 2 * separate : bus.Of(6));
        for (int height = 1; height < _gaps.Length; height++)
            _gaps[height] = (byte)Math.Min(ColumnMask.WidestSmear, (_nextWindow - 1) / height);
        _bus = bus;
    }

    /// <summary>Splits at clean rows that would cost more to send than a new window.</summary>
    private void CutRows(int top, int bottom, TMask columns)
    {
        TMask union = default;
        int start = top;
        int end = top;
        int bytes = 0;
        for (int row = top; row < bottom; row++)
        {
            TMask dirty = _dirty[row] & columns;
            if (dirty.IsEmpty)
                continue;
            if (row > end && bytes > 0 && (row - end) * Math.Max(union.Count, dirty.Count) >= _newWindow)
            {
                CutColumns(start, end, union, bytes);
                union = default;
                bytes = 0;
            }
            if (bytes == 0)
                start = row;
            union |= dirty;
            end = row + 1;
            bytes += dirty.Count;
        }
        if (bytes > 0)
            CutColumns(start, end, union, bytes);
    }

    /// <summary>Splits at clean columns so wide that even a short band would not bridge them.</summary>
    private void CutColumns(int top, int bottom, TMask union, int bytes)
    {
        if ((union.End - union.First) * (bottom - top) - bytes <= _nextWindow)
        {
            _windows[_count++] = new Window(union.First, union.End, top, bottom);
            return;
        }
        int widestGap = _gaps[Math.Min(bottom - top, 4)];
        if (union.FirstSpan(widestGap) == union || bottom - top == 1)
        {
            FindBands(top, bottom, union);
            return;
        }
        while (!union.IsEmpty)
        {
            TMask span = union.FirstSpan(widestGap);
            CutRows(top, bottom, span);
            union &= ~span;
        }
    }

    private void FindBands(int top, int bottom, TMask columns)
    {
        var growing = new Band(top, default, 0);
        _costs[top] = 0;
        for (int row = top; row < bottom; row++)
        {
            _island[row] = _dirty[row] & columns;
            if (_island[row].IsEmpty)
            {
                _costs[row + 1] = _costs[row];
                _bandTops[row] = -1;
                continue;
            }
            TMask union = growing.Columns | _island[row];
            growing = new Band(growing.Top, union, _costs[growing.Top] + BandCost(union, row + 1 - growing.Top));
            growing = CheapestBand(Math.Max(top, row - Lookback), row, growing);
            _costs[row + 1] = growing.Cost;
            _bandTops[row] = growing.Top;
        }

        int bands = 0;
        for (int row = bottom - 1; row >= top; row = (_bandTops[row] < 0 ? row : _bandTops[row]) - 1)
        {
            if (_bandTops[row] >= 0)
                _bandEnds[bands++] = row;
        }
        while (bands-- > 0)
            AddBand(_bandTops[_bandEnds[bands]], _bandEnds[bands] + 1);
    }

    /// <summary>Of the bands that end with a row and start no higher than another, one that is cheaper than the best so far, or else that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Band CheapestBand(int highest, int last, Band best)
    {
        ReadOnlySpan<TMask> rows = _island.AsSpan(highest..(last + 1));
        ReadOnlySpan<int> costs = _costs.AsSpan(highest, rows.Length);
        int hopeless = 2 * _newWindow;
        TMask union = default;
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            union |= rows[i];
            int cost = costs[i] + BandCost(union, rows.Length - i);
            if (cost < best.Cost)
                best = new Band(highest + i, union, cost);
            else if (cost > best.Cost + hopeless)
                break;
        }
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BandCost(TMask union, int height)
    {
        // Smearing each bit over the widest gap worth bridging joins the runs that will share a window.
        int bits = 8 * Unsafe.SizeOf<TMask>();
        int gap = _gaps[height];
        TMask smeared = gap <= 1 ? union | union << gap : union.Smeared(gap);
        int windows = smeared.Runs;
        int width = smeared.Count - gap * windows;
        if (!(smeared >>> bits - 1).IsEmpty)
            width += union.End + gap - bits;
        return width * height + _newWindow + (windows - 1) * _nextWindow;
    }

    private void AddBand(int top, int bottom)
    {
        TMask union = default;
        for (int row = top; row < bottom; row++)
            union |= _island[row];
        while (!union.IsEmpty)
        {
            TMask span = union.FirstSpan(_gaps[bottom - top]);
            union &= ~span;

            // Rows of its own cost this window a command, and maybe the next one too.
            int first = top;
            int end = bottom;
            while ((_island[first] & span).IsEmpty)
                first++;
            while ((_island[end - 1] & span).IsEmpty)
                end--;
            int saved = (bottom - top - (end - first)) * (span.End - span.First);
            bool trims = saved > (union.IsEmpty ? 1 : 2) * (_newWindow - _nextWindow);
            _windows[_count++] = trims ? new Window(span.First, span.End, first, end) : new Window(span.First, span.End, top, bottom);
        }
    }

    /// <summary>Its cost includes that of the rows above it.</summary>
    private readonly record struct Band(int Top, TMask Columns, int Cost);

    /// <summary>Right and bottom are exclusive.</summary>
    private readonly record struct Window(int Left, int Right, int Top, int Bottom);
}
