using System.Runtime.Intrinsics;
using Toolkit.Core;

namespace Toolkit.Probe;

/// <summary>Each kernel's scalar form, its form at every vector width, and the one that this machine picks, against plain arithmetic.</summary>
public static class KernelProperties
{
    private const int Forms = 5;

    /// <summary>Returns the number of cases, and throws at the first that fails.</summary>
    public static int CheckAll() => Packing() + Diffing() + Ledger();

    public static int Packing()
    {
        var random = new Random(1);
        var source = new Surface(300, 24);
        random.NextBytes(source.Pixels);
        int cases = 0;
        foreach (Packing packing in Enum.GetValues<Packing>())
        {
            var frame = new PackedFrame(new Size(300, 16), packing);
            for (int length = 1; length <= 140; length++)
            {
                ThresholdMap map = ThresholdMap.For((Dither)(length % 3), frame.Levels);
                var block = new Rect(random.Next(frame.Stride - length), 0, length, 2);
                var from = new Point(random.Next(300 - (length << frame.ColumnShift)), random.Next(8));
                for (int form = 0; form < Forms; form++)
                {
                    Array.Fill(frame.Bytes, (byte)0xA5);
                    var job = new PackJob(source, from, map, frame, block);
                    var pages = new PageKernel(job);
                    var nibbles = new NibbleKernel(job, packing == Core.Packing.HighNibbleFirst);
                    if (!(frame.Levels == 2 ? Run(ref pages, form) : Run(ref nibbles, form)))
                        continue;
                    Require(PacksExactly(source, from, map, frame, block), $"{packing}, form {form}, block {block}, from {from}");
                    cases++;
                }
            }
        }
        return cases;
    }

    public static int Diffing()
    {
        var random = new Random(2);
        int cases = 0;
        for (int length = 0; length <= 300; length++)
        {
            byte[] x = new byte[length + 70];
            random.NextBytes(x);
            byte[] y = [.. x.Select(value => random.Next(1 + length % 7 * 4) == 0 ? (byte)(value ^ 1 << random.Next(8)) : value)];
            int offset = random.Next(70),
                limit = random.Next(1, 40);
            int[] different = [.. Enumerable.Range(0, length).Where(i => x[offset + i] != y[offset + i])];
            for (int form = 0; form < Forms; form++, cases++)
            {
                ReadOnlySpan<byte> left = x.AsSpan(offset, length),
                    right = y.AsSpan(offset, length);
                CountKernel all = new(left, right, int.MaxValue),
                    some = new(left, right, limit);
                if (!Run(ref all, form) || !Run(ref some, form))
                    continue;
                Require(
                    all.Result == different.Length && Math.Min(some.Result, limit) == Math.Min(different.Length, limit),
                    $"count of {length}, form {form}"
                );
                if (length > ByteMask.Capacity)
                    continue;
                var diff = new DiffKernel(left, right);
                Run(ref diff, form);
                Require(
                    diff.Result == different.Aggregate(default(ByteMask), (mask, i) => mask | ByteMask.Range(i, i + 1)),
                    $"diff of {length}, form {form}"
                );
            }
        }
        return cases;
    }

    /// <summary>The ledger against adding up every pixel at every step.</summary>
    public static int Ledger()
    {
        var random = new Random(3);
        foreach (Packing packing in Enum.GetValues<Packing>())
        {
            var clock = new VirtualClock();
            var uptime = new Uptime(clock);
            var frame = new PackedFrame(new Size(70, 20), packing);
            var ledger = new WearLedger("test", new PanelRating(100), new Orientation(frame.Size, Rotation.None, Mirror: false), packing, uptime);
            var rows = new RowSet(frame.Rows);
            rows.AddAll();
            long[] expected = new long[70 * 20];
            for (int step = 0; step < 40; step++)
            {
                (int contrast, bool inverted, int milliseconds) = (random.Next(256), random.Next(3) == 0, random.Next(step % 8 == 0 ? int.MaxValue : 200_000));
                for (int i = 0; i < 50; i++)
                    frame.Bytes[random.Next(frame.Bytes.Length)] = (byte)random.Next(256);
                ledger.SetDrive(uptime.Now, contrast, inverted);
                ledger.Record(uptime.Now, frame, rows);
                clock.Advance(TimeSpan.FromMilliseconds(milliseconds));
                for (int i = 0; i < expected.Length; i++)
                    expected[i] += (long)milliseconds * contrast * (frame.Level(i % 70, i / 70) ^ (inverted ? frame.Levels - 1 : 0));
            }
            Require(ledger.GetReport().Totals.SequenceEqual(expected), $"ledger of {packing}");
        }
        return 3;
    }

    private static bool PacksExactly(Surface source, Point from, ThresholdMap map, PackedFrame frame, Rect block)
    {
        for (int i = 0; i < frame.Bytes.Length; i++)
        {
            if (!block.Contains(i % frame.Stride, i / frame.Stride) && frame.Bytes[i] != 0xA5)
                return false;
        }
        for (int y = 0; y < block.Height << frame.RowShift; y++)
        {
            for (int x = 0; x < block.Width << frame.ColumnShift; x++)
            {
                int gray = source[from.X + x, from.Y + y],
                    entry = map.RowSpan(from.Y + y)[(from.X + x) % ThresholdMap.Period];
                if (frame.Level((block.X << frame.ColumnShift) + x, y) != (frame.Levels == 2 ? (gray > entry ? 1 : 0) : (gray + entry) / 17))
                    return false;
            }
        }
        return true;
    }

    /// <summary>False when the run is too short for that form.</summary>
    private static bool Run<TKernel>(ref TKernel kernel, int form)
        where TKernel : IKernel, allows ref struct
    {
        if (form >= 2 && kernel.Length < 4 << form)
            return false;
        if (form == 0)
            Simd.Run(ref kernel);
        else if (form == 1)
            kernel.Scalar();
        else if (form == 2)
            kernel.Vector<Simd128, Vector128<byte>>();
        else if (form == 3)
            kernel.Vector<Simd256, Vector256<byte>>();
        else
            kernel.Vector<Simd512, Vector512<byte>>();
        return true;
    }

    private static void Require(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"Wrong result: {what}.");
    }
}
