using static Toolkit.Devices.GpioAbi;

namespace Toolkit.Devices;

/// <summary>The board's own lines, through the kernel's character devices.</summary>
internal sealed class BoardGpio(Kernel kernel) : GpioBank
{
    /// <summary>Guarded by the input loop's gate.</summary>
    private readonly List<EdgeFeed> _feeds = [];

    public override GpioLine[] Find(IEnumerable<GpioId> lines, GpioId? chip)
    {
        GpioLine[] found = [.. lines.Select(new LineFinder(kernel, chip).Find)];
        foreach (GpioLine line in found)
        {
            if (found.Count(other => other == line) > 1)
                throw new DisplayException($"{line} is given twice, under two names. Each signal needs its own line.");
        }
        return found;
    }

    public override IEnumerable<GpioLine[]> Group(IEnumerable<GpioLine> lines) =>
        lines.GroupBy(line => line.Chip).Select(set => set.ToArray());

    public override OutputGroup OpenOutputs(GpioLine[] lines, ulong levels) => new Request(kernel, lines, levels);

    public override IDisposable Watch(GpioLine[] lines, EdgeDecoder decoder, InputOptions options)
    {
        if (lines.Any(line => line.Chip != lines[0].Chip))
        {
            throw new DisplayException(
                $"{string.Join(" and ", lines)} are on different chips, so their edges have no order. Use two lines of one chip."
            );
        }
        lock (kernel.Input.Gate)
        {
            // The kernel gives a line to one request only, but two displays may well share a knob.
            _feeds.RemoveAll(feed => feed.IsClosed);
            EdgeFeed? feed = _feeds.Find(feed => feed.Has(lines));
            if (feed is null)
            {
                feed = new EdgeFeed(lines, decoder.PullsUp, new InputLog(options.Logger, options.Clock));
                _feeds.Add(feed);
            }
            return feed.Subscribe(lines, decoder);
        }
    }

    /// <summary>Outputs of one chip, which one system call sets.</summary>
    private sealed class Request : OutputGroup
    {
        private readonly Kernel _kernel;
        private ulong _levels;
        private int _descriptor;

        public Request(Kernel kernel, GpioLine[] lines, ulong levels)
            : base(lines)
        {
            _kernel = kernel;
            _levels = levels;
            _descriptor = Open();
        }

        public override void Write(ulong mask, ulong levels)
        {
            if (_descriptor < 0)
                _descriptor = Open();
            var values = new LineValues { Bits = levels, Mask = mask };
            int error = -_kernel.Ioctl(_descriptor, SetValues, ref values);
            if (error <= 0)
            {
                _levels = _levels & ~mask | levels;
                return;
            }

            // A request dies with its chip, so the next write asks again.
            if (error == Errno.NoDevice)
                Close();
            throw GpioErrors.Refused($"{Lines[(int)ulong.TrailingZeroCount(mask)]}", error);
        }

        public override void Close()
        {
            if (_descriptor >= 0)
                _kernel.Close(_descriptor);
            _descriptor = -1;
        }

        private int Open() => Lines[0].Chip!.Request([.. Lines.Select(line => line.Offset)], LineFlags.Output, _levels);
    }
}
