using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Finds the start line that leaves the fewest dirty bytes. To try them all would cost more than the rest of a frame,
/// so it tries them all on a sample, and only the few best on the whole.
/// </summary>
internal sealed class ScrollFinder(RamShadow ram)
{
    /// <summary>Below this many dirty bytes, a scroll could save too little to be worth the search.</summary>
    private const int FewestDirtyBytes = 16;

    private const int Finalists = 4;

    /// <summary>After this many searches in a row that saved little, only one frame in each period is searched.</summary>
    private const int Patience = 16;
    private const int RestingPeriod = 8;

    /// <summary>A saving of less than a frame's cost over this is little.</summary>
    private const int LittleSaving = 16;

    private readonly RamLayout _layout = ram.Layout;
    private readonly ScrollSample _sample = new(ram.Layout.Lines);
    private readonly ushort[] _mismatches = new ushort[ram.Layout.Lines];

    /// <summary>A lower bound on the picture's detail, so that a small change need not measure it.</summary>
    private int _detail;
    private (int Distance, int DirtyBytes) _lastScroll;
    private int _fruitless;
    private int _lastDirtyBytes;

    /// <summary>Notes that the picture changed without a search.</summary>
    public void Forget() => _detail = 0;

    /// <summary>The best start line for the frame, whose diff at the current one is in the shadow, and the bytes that it leaves dirty.</summary>
    public (int Start, int DirtyBytes) BestStart(PackedFrame frame, int current)
    {
        // A steady scroll never measures the detail again, so with no floor this would wrap round within hours.
        _detail = Math.Max(0, _detail - 2 * ram.DirtyBytes);
        (int start, int dirtyBytes) = KeepsScrolling(frame, current) ?? Search(frame, current);
        _lastScroll = (_layout.Wrap(start - current), dirtyBytes);
        return (start, dirtyBytes);
    }

    /// <summary>Notes what the last search saved, of what a frame would have cost.</summary>
    public void NoteSaving(int saved, int cost)
    {
        if (saved * LittleSaving >= cost)
            _fruitless = 0;
    }

    /// <summary>A steady scroll needs no search: it goes as far as in the last frame, and leaves about as little.</summary>
    private (int Start, int DirtyBytes)? KeepsScrolling(PackedFrame frame, int current)
    {
        int limit = Math.Min(2 * _lastScroll.DirtyBytes + FewestDirtyBytes, ram.DirtyBytes / 4);
        if (_lastScroll.Distance == 0 || _lastScroll.DirtyBytes >= limit)
            return null;
        int start = _layout.Wrap(current + _lastScroll.Distance);
        int count = _layout.Mismatch(frame, start, ram.Shown, limit);
        return count < limit ? (start, count) : null;
    }

    private (int Start, int DirtyBytes) Search(PackedFrame frame, int current)
    {
        if (IsResting())
            return (current, ram.DirtyBytes);
        if (!MayHaveScrolled(frame))
        {
            _fruitless = 0;
            return (current, ram.DirtyBytes);
        }
        _layout.Sample(frame, ram.Shown, DirtyColumns(), _sample);
        _sample.Compare(_mismatches);

        int best = current;
        int fewest = ram.DirtyBytes;
        int top = _layout.Top(current);
        int toBeat = CloseTo(_mismatches[top]);
        _mismatches[top] = ushort.MaxValue;
        for (int tried = 0; tried < Finalists && fewest > 0; tried++)
        {
            int line = LeastMismatched(top, toBeat);
            if (line == top)
                break;
            int start = _layout.Wrap(current + line - top);
            int count = _layout.Mismatch(frame, start, ram.Shown, fewest);
            if (count < fewest)
            {
                best = start;
                fewest = count;
            }
            toBeat = Math.Min(toBeat, CloseTo(_mismatches[line]));
            _mismatches[line] = ushort.MaxValue;
        }
        return (best, fewest);
    }

    /// <summary>The sample is too small to rank start lines that differ by less than this.</summary>
    private static int CloseTo(int mismatches) => mismatches + mismatches / 8 + 2;

    // An animation that changes most of the picture in frame after frame, and has not scrolled, is searched only now and then.
    // A sudden larger change may be a scroll, so it is searched at once.
    private bool IsResting()
    {
        bool surges = 2 * ram.DirtyBytes > 3 * _lastDirtyBytes;
        _lastDirtyBytes = ram.DirtyBytes;
        _fruitless = _fruitless == Patience + RestingPeriod ? Patience + 1 : _fruitless + 1;
        return _fruitless > Patience && _fruitless < Patience + RestingPeriod && !surges;
    }

    // A scroll pays only when most of the picture moved, and then much of its detail is dirty.
    private bool MayHaveScrolled(PackedFrame frame)
    {
        int dirty = ram.DirtyBytes;
        if (dirty < FewestDirtyBytes || 3 * dirty < _detail)
            return false;
        _detail = _layout.Detail(frame);
        return 3 * dirty >= _detail;
    }

    private ByteMask DirtyColumns()
    {
        ByteMask columns = default;
        foreach (ByteMask row in ram.Dirty)
            columns |= row;
        return columns;
    }

    /// <summary>The line with the fewest mismatches, and of equals the nearest to the top. It is the top if none has fewer than a limit.</summary>
    private int LeastMismatched(int top, int limit)
    {
        ReadOnlySpan<ushort> mismatches = _mismatches;
        var least = Vector128.Create(ushort.MaxValue);
        foreach (Vector128<ushort> eight in MemoryMarshal.Cast<ushort, Vector128<ushort>>(mismatches))
            least = Vector128.Min(least, eight);
        int fewest = limit;
        for (int lane = 0; lane < Vector128<ushort>.Count; lane++)
            fewest = Math.Min(fewest, least[lane]);
        for (int distance = 0; fewest < limit; distance++)
        {
            if (mismatches[_layout.Wrap(top + distance)] == fewest)
                return _layout.Wrap(top + distance);
            if (mismatches[_layout.Wrap(top - distance)] == fewest)
                return _layout.Wrap(top - distance);
        }
        return top;
    }
}
