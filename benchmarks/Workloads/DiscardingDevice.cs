using System.Device.I2c;

namespace Toolkit.Benchmarks.Workloads;

internal sealed class DiscardingDevice : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

    public override void Write(ReadOnlySpan<byte> buffer) { }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}
