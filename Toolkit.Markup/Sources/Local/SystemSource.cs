using Toolkit.Hosting;

namespace Toolkit.Markup;

/// <summary>The machine's own readings. It takes only those that the screen shows.</summary>
internal sealed class SystemSource : PolledSource
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(2);

    // These cost the most, and change the least.
    private readonly Kept _addresses = new(TimeSpan.FromSeconds(10));
    private readonly Kept _disks = new(TimeSpan.FromSeconds(30));

    private readonly IMachine _machine;
    private readonly BlockingRead<DataValue> _read;

    public SystemSource(SourceElement element, IMachine machine)
        : base(element, UsualInterval)
    {
        _machine = machine;
        _read = new BlockingRead<DataValue>("Reading the disks and sensors", Timeout);
    }

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "System",
                "The machine's own readings. The source `system` is always there; declare it to change its interval.",
                Every(UsualInterval),
                SourceLimits.TimeoutInfo
            ),
            element => new SystemSource(element, new ThisMachine())
        );

    protected override Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation) =>
        _read.RunAsync(() => Read(output), output.Clock, cancellation);

    private static DataValue Number(double? number) => number ?? double.NaN;

    private static (string, DataValue)[] Members(ByteUsage usage) =>
        [("used", usage.Used), ("free", usage.Total - usage.Used), ("total", usage.Total), ("percent", 100 * usage.Share)];

    private static DataValue Describe(ByteUsage? usage) => usage is { } known ? DataValue.Record(Members(known)) : default(DataValue);

    private static DataValue Describe(DiskVolume volume) => DataValue.Record([("path", volume.Path), .. Members(volume.Usage)]);

    private static DataValue Describe(NetworkRates? rates) =>
        rates is { } known ? DataValue.Record(("received", known.Received), ("sent", known.Sent)) : default(DataValue);

    private DataValue Read(ISourceOutput output)
    {
        List<(string, DataValue)> members = [];
        Add("host", () => _machine.HostName());
        Add("address", () => Addresses().Items is [var first, ..] ? first : default(DataValue));
        Add("addresses", Addresses);
        Add("cpu", () => Number(100 * _machine.Cpu()));
        Add("temperature", () => Number(_machine.Temperature()));
        Add("memory", () => Describe(_machine.Memory()));
        Add("swap", () => Describe(_machine.Swap()));
        Add("disks", () => _disks.Get(output.Clock, () => _machine.Volumes().Select(Describe)));
        Add("network", () => Describe(_machine.Network()));
        Add("uptime", () => Math.Floor(_machine.Uptime().TotalSeconds));
        return DataValue.Record(members);

        DataValue Addresses() => _addresses.Get(output.Clock, () => _machine.Addresses().Select(address => (DataValue)address));

        void Add(string name, Func<DataValue> read)
        {
            if (output.Wants(name))
                members.Add((name, read()));
        }
    }

    /// <summary>A list that is read again once it is old, or while it is empty, as the addresses are at boot.</summary>
    private sealed class Kept(TimeSpan life)
    {
        private DataValue _list;
        private long _readAt;

        public DataValue Get(TimeProvider clock, Func<IEnumerable<DataValue>> read)
        {
            if (_list.Items.Count == 0 || clock.GetElapsedTime(_readAt) >= life)
            {
                _list = DataValue.List(read());
                _readAt = clock.GetTimestamp();
            }
            return _list;
        }
    }
}
