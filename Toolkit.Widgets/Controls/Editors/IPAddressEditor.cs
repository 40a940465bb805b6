using System.Net;
using System.Net.Sockets;

namespace Toolkit.Widgets;

/// <summary>An IPv4 address or mask. An IPv6 address is kept, but shows as dashes.</summary>
public sealed class IPAddressEditor : FieldEditor<IPAddress>
{
    private const int Octets = 4;

    /// <summary>Creates an editor. With no value, it starts at 0.0.0.0.</summary>
    public IPAddressEditor(string text, IPAddress? value = null, Action<IPAddress>? changed = null)
        : base(text, value ?? IPAddress.Any, changed) { }

    /// <inheritdoc/>
    protected override int FieldCount => Octets;

    /// <inheritdoc/>
    protected override bool HasValue => Value.AddressFamily == AddressFamily.InterNetwork;

    /// <inheritdoc/>
    protected override IPAddress Coerce(IPAddress value) => value ?? IPAddress.Any;

    /// <inheritdoc/>
    protected override EditorField Describe(int index, ReadOnlySpan<int> numbers) =>
        new(0, byte.MaxValue, "D1", index < Octets - 1 ? "." : "");

    /// <inheritdoc/>
    protected override void Split(Span<int> numbers)
    {
        Span<byte> bytes = stackalloc byte[Octets];
        Value.TryWriteBytes(bytes, out _);
        for (int i = 0; i < Octets; i++)
            numbers[i] = bytes[i];
    }

    /// <inheritdoc/>
    protected override IPAddress Join(ReadOnlySpan<int> numbers) =>
        new([(byte)numbers[0], (byte)numbers[1], (byte)numbers[2], (byte)numbers[3]]);
}
