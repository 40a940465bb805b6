using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Adds up each pixel's lit time on a running display, weighted by level, contrast and inversion.</summary>
/// <remarks>
/// A pixel's wear is its level times a running exposure clock, plus a correction that changes only when the pixel does.
/// So a still pixel costs nothing, and neither does a change of contrast or inversion.
/// The unit is level x contrast x millisecond in 64 bits, which is exact for 70,000 years.
/// </remarks>
public sealed class WearLedger
{
    private readonly Lock _gate = new();
    private readonly string _module;
    private readonly PanelRating _rating;
    private readonly Uptime _uptime;
    private readonly PackedFrame _shown;

    /// <summary>In the order of the packed bits, so that one byte's pixels are neighbours.</summary>
    private readonly long[] _corrections;

    /// <summary>Contrast x milliseconds. It runs backwards while the picture is inverse.</summary>
    private long _exposure;
    private long _inverseExposure;
    private long _litMilliseconds;
    private long _lastMillisecond;
    private int _contrast;
    private bool _inverted;

    internal WearLedger(string module, PanelRating rating, Orientation orientation, Packing packing, Uptime uptime)
    {
        (_module, _rating, Orientation, _uptime) = (module, rating, orientation, uptime);
        _shown = new PackedFrame(orientation.Glass, packing);
        _corrections = new long[_shown.Bytes.Length * (packing == Packing.Pages ? 8 : 2)];
    }

    internal Orientation Orientation { get; }

    internal Size Size => _shown.Size;

    internal TimeSpan LitTime => TimeSpan.FromMilliseconds(Volatile.Read(ref _litMilliseconds));

    /// <summary>The wear up to now. Any thread may ask.</summary>
    public WearReport GetReport()
    {
        lock (_gate)
        {
            AdvanceTo(_uptime.Now);
            long[] totals = new long[Size.Width * Size.Height];
            for (int i = 0; i < totals.Length; i++)
                totals[i] = Total(i % Size.Width, i / Size.Width);
            return new WearReport(_module, Size, _shown.Levels, _rating, _litMilliseconds, totals);
        }
    }

    internal bool Matches(WearReport report) =>
        report.Module.Equals(_module, StringComparison.OrdinalIgnoreCase) && report.Size == Size && report.Levels == _shown.Levels;

    /// <summary>Adds wear from earlier runs.</summary>
    internal void Add(WearReport report)
    {
        lock (_gate)
        {
            _litMilliseconds += report.LitMilliseconds;
            for (int i = 0; i < report.Totals.Length; i++)
                _corrections[Index(i % Size.Width, i / Size.Width)] += report.Totals[i];
        }
    }

    /// <summary>Notes how the panel is driven from now on. A contrast of 0 is off.</summary>
    internal void SetDrive(long now, int contrast, bool inverted)
    {
        if (contrast == _contrast && inverted == _inverted)
            return;
        lock (_gate)
        {
            AdvanceTo(now);
            (_contrast, _inverted) = (contrast, inverted);
        }
    }

    /// <summary>Notes the picture that the glass shows from now on. Only <paramref name="rows"/> can have changed.</summary>
    internal void Record(long now, PackedFrame frame, RowSet rows)
    {
        lock (_gate)
        {
            AdvanceTo(now);
            int stride = frame.Stride;
            foreach (int row in rows)
            {
                for (int x = 0; x < stride; x += ByteMask.Capacity)
                {
                    int at = row * stride + x,
                        length = Math.Min(ByteMask.Capacity, stride - x);
                    ByteMask changed = DiffKernel.Run(frame.Bytes.AsSpan(at, length), _shown.Bytes.AsSpan(at, length));
                    if (changed.Low != 0)
                        Correct(frame.Bytes, at, changed.Low);
                    if (changed.High != 0)
                        Correct(frame.Bytes, at + 64, changed.High);
                }
            }
        }
    }

    internal void CopyTo(Span<float> levels, Span<float> wear, int stride)
    {
        lock (_gate)
        {
            for (int y = 0; y < Size.Height; y++)
            {
                for (int x = 0; x < Size.Width; x++)
                    (levels[y * stride + x], wear[y * stride + x]) = (_shown.Level(x, y), Total(x, y));
            }
        }
    }

    private void Correct(byte[] bytes, int start, ulong changed)
    {
        long exposure = _exposure;
        byte[] shown = _shown.Bytes;
        long[] corrections = _corrections;
        bool pages = _shown.Packing == Packing.Pages;
        for (; changed != 0; changed &= changed - 1)
        {
            int at = start + BitOperations.TrailingZeroCount(changed),
                before = shown[at],
                after = bytes[at];
            shown[at] = (byte)after;
            if (pages)
            {
                CorrectPage(corrections.AsSpan(at * 8, 8), before, after, exposure);
            }
            else
            {
                corrections[at * 2] += ((before & 15) - (after & 15)) * exposure;
                corrections[at * 2 + 1] += ((before >> 4) - (after >> 4)) * exposure;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CorrectPage(Span<long> pixels, int before, int after, long exposure)
    {
        if (!Vector.IsHardwareAccelerated)
        {
            for (int bit = 0; bit < 8; bit++)
                pixels[bit] += ((before >> bit & 1) - (after >> bit & 1)) * exposure;
            return;
        }
        ReadOnlySpan<long> masks = [1, 2, 4, 8, 16, 32, 64, 128];
        for (int bit = 0; bit < 8; bit += Vector<long>.Count)
        {
            Vector<long> mask = new(masks[bit..]),
                amount = new(exposure);
            Vector<long> wasLit = Vector.Equals(new Vector<long>(before) & mask, mask),
                isLit = Vector.Equals(new Vector<long>(after) & mask, mask);
            (new Vector<long>(pixels[bit..]) + (wasLit & amount) - (isLit & amount)).CopyTo(pixels[bit..]);
        }
    }

    private long Total(int x, int y) => _corrections[Index(x, y)] + _shown.Level(x, y) * _exposure + (_shown.Levels - 1) * _inverseExposure;

    private int Index(int x, int y) =>
        _shown.Packing == Packing.Pages
            ? ((y >> 3) * _shown.Stride + x) * 8 + (y & 7)
            : y * _shown.Stride * 2 + (_shown.Packing == Packing.HighNibbleFirst ? x ^ 1 : x);

    private void AdvanceTo(long now)
    {
        long elapsed = Math.Max(0, now / TimeSpan.TicksPerMillisecond - _lastMillisecond),
            exposure = elapsed * _contrast;
        _lastMillisecond += elapsed;
        _exposure += _inverted ? -exposure : exposure;
        if (_inverted)
            _inverseExposure += exposure;
        if (_contrast > 0)
            _litMilliseconds += elapsed;
    }
}
