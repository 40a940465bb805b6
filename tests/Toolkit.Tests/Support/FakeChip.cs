using System.Runtime.InteropServices;
using static Toolkit.Devices.GpioAbi;

namespace Toolkit.Tests.Support;

/// <summary>A GPIO character device of 54 lines. Inputs follow their pull until a test sets them.</summary>
internal sealed class FakeChip : FakeFile
{
    private const int Lines = 54;

    private readonly FakeKernel _kernel;
    private readonly string _name;
    private readonly bool?[] _levels = new bool?[Lines];

    public FakeChip(FakeKernel kernel, int number = 0, string label = "pinctrl-bcm2711")
    {
        _kernel = kernel;
        _name = $"gpiochip{number}";
        Label = label;
        kernel.Devices[$"/dev/{_name}"] = () => this;
    }

    /// <summary>Raised for each system call that sets outputs, with the lines that it set.</summary>
    public event Action<int[]>? Written;

    public string Label { get; set; }

    public Dictionary<int, string> Names { get; } = [];

    /// <summary>The lines that are taken, and by whom.</summary>
    public Dictionary<int, string> Holders { get; } = [];

    public List<Request> Requests { get; } = [];

    public bool KnowsVersion2 { get; set; } = true;

    public bool this[int line]
    {
        get => _levels[line] ?? Requests.Find(request => request.Offsets.Contains(line))?.Flags.HasFlag(LineFlags.PullDown) != true;
        set
        {
            if (this[line] != value)
                Requests.Find(request => request.Offsets.Contains(line))?.Edge(line, value);
            _levels[line] = value;
        }
    }

    public override int Ioctl(uint request, Span<byte> argument)
    {
        if (request == GetChipInfo)
        {
            ref ChipInfo info = ref MemoryMarshal.AsRef<ChipInfo>(argument);
            Write(info.Name, _name);
            Write(info.Label, Label);
            info.Lines = Lines;
            return 0;
        }
        if (request == GetLineInfo && KnowsVersion2)
        {
            ref LineInfo info = ref MemoryMarshal.AsRef<LineInfo>(argument);
            Write(info.Name, Names.GetValueOrDefault((int)info.Offset, ""));
            Write(info.Consumer, Holders.GetValueOrDefault((int)info.Offset, ""));
            info.Flags = Holders.ContainsKey((int)info.Offset) ? LineFlags.Used : 0;
            return 0;
        }
        return request == GetLine && KnowsVersion2 ? Grant(ref MemoryMarshal.AsRef<LineRequest>(argument)) : -Errno.Invalid;
    }

    private int Grant(ref LineRequest asked)
    {
        int[] offsets = MemoryMarshal.Cast<uint, int>(asked.Offsets[..(int)asked.NumLines]).ToArray();
        if (offsets.Any(Holders.ContainsKey))
            return -Errno.Busy;
        var request = new Request(this, offsets, asked.Config.Flags, asked.EventBufferSize);
        Requests.Add(request);
        foreach (int offset in offsets)
            Holders[offset] = Kernel.Text(asked.Consumer);
        if (request.Flags.HasFlag(LineFlags.Output))
        {
            ConfigAttribute first = asked.Config.Attrs[0];
            bool given = asked.Config.NumAttrs > 0 && first.Attr.Id == OutputValuesAttribute;
            request.Set(ulong.MaxValue, given ? first.Attr.Values & first.Mask : 0);
        }
        asked.Fd = _kernel.Add(request);
        return 0;
    }

    public sealed class Request(FakeChip chip, int[] offsets, LineFlags flags, uint bufferSize) : FakeFile
    {
        public int[] Offsets => offsets;

        public LineFlags Flags => flags;

        public override int Ioctl(uint request, Span<byte> argument)
        {
            ref LineValues values = ref MemoryMarshal.AsRef<LineValues>(argument);
            if (request == SetValues)
                Set(values.Mask, values.Bits);
            else
                values.Bits = (ulong)offsets.Select((line, bit) => chip[line] ? 1L << bit : 0).Sum();
            return 0;
        }

        public override void Close()
        {
            chip.Requests.Remove(this);
            Array.ForEach(offsets, offset => chip.Holders.Remove(offset));
        }

        public void Set(ulong mask, ulong bits)
        {
            int[] set = [.. offsets.Where((_, bit) => (mask >> bit & 1) != 0)];
            foreach (int line in set)
                chip._levels[line] = (bits >> Array.IndexOf(offsets, line) & 1) != 0;
            chip.Written?.Invoke(set);
        }

        /// <summary>Queues an edge. As in the kernel, a full queue loses its oldest.</summary>
        public void Edge(int line, bool rising)
        {
            Queue(new LineEvent { TimestampNs = (ulong)chip._kernel.Now * 100, Id = rising ? 1u : 2u, Offset = (uint)line });
            long room = bufferSize == 0 ? 16 * offsets.Length : Math.Min(bufferSize, 1024);
            while (Waiting.Count > room * Marshal.SizeOf<LineEvent>())
                Waiting.Dequeue();
        }
    }
}
