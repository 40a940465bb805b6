using System.Buffers.Binary;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A cursor in one table of a PCF file, in that table's byte order. Reading past the file is an <see cref="AssetException"/>.</summary>
internal struct PcfTable
{
    private readonly ArraySegment<byte> _file;
    private readonly string _name;

    public PcfTable(ArraySegment<byte> file, string name, int position)
    {
        (_file, _name, Position) = (file, name, position);
        Format = BinaryPrimitives.ReadInt32LittleEndian(Take(4));
    }

    public int Format { get; }

    public int Position { get; private set; }

    public readonly bool IsBigEndian => (Format & 4) != 0;

    public Span<byte> Take(long count)
    {
        if (Position < 0 || count < 0 || count > _file.Count - Position)
            throw Damaged(_name);
        Position += (int)count;
        return _file.AsSpan(Position - (int)count, (int)count);
    }

    public int Int32() => IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public short Int16() => IsBigEndian ? BinaryPrimitives.ReadInt16BigEndian(Take(2)) : BinaryPrimitives.ReadInt16LittleEndian(Take(2));

    /// <summary>A second cursor, this many bytes further on.</summary>
    public readonly PcfTable Skip(long count)
    {
        PcfTable copy = this;
        copy.Take(count);
        return copy;
    }

    public static AssetException Damaged(string name) => new(name, "the PCF font is damaged or cut short. Copy or download it again.");
}
