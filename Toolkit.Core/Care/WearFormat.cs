using System.Buffers.Binary;
using System.Numerics;

namespace Toolkit.Core;

/// <summary>The wear file's bytes. docs/burn-in.md gives the layout; every later release must still read version 1.</summary>
internal static class WearFormat
{
    public const int MaxBytes = 64 << 20;
    private const int Version = 1;

    private static ReadOnlySpan<byte> Magic => "OLEDWEAR"u8;

    public static byte[] Encode(WearReport report)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Magic);
        writer.Write(Version);
        writer.Write(report.Module);
        writer.Write(report.Size.Width);
        writer.Write(report.Size.Height);
        writer.Write((byte)report.Levels);
        writer.Write(report.Rating.Contrast);
        writer.Write(report.Rating.Luminance ?? 0);
        writer.Write(report.Rating.LifeHours ?? 0);
        writer.Write(report.Rating.FullPowerMilliwatts ?? 0);
        writer.Write(report.LitMilliseconds);
        foreach (long total in report.Totals)
            writer.Write(total);
        writer.Write(Checksum(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        return stream.ToArray();
    }

    public static WearReport Decode(ArraySegment<byte> file, string name)
    {
        ReadOnlySpan<byte> bytes = file;
        if (bytes.Length < 16 || !bytes.StartsWith(Magic))
            throw new AssetException(name, "not a wear file. Name the file that the WearFile setting points to.");
        int version = BinaryPrimitives.ReadInt32LittleEndian(bytes[8..]);
        if (version != Version)
            throw new AssetException(name, $"wear format {version} is not one that this release reads ({Version}). Use a newer release.");
        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes[^4..]) != Checksum(bytes[..^4]))
            throw Damaged(name);

        using var reader = new BinaryReader(new MemoryStream(file.Array!, file.Offset + 12, file.Count - 16));
        try
        {
            string module = reader.ReadString();
            var size = new Size(reader.ReadInt32(), reader.ReadInt32());
            int levels = reader.ReadByte();
            var rating = new PanelRating(reader.ReadByte())
            {
                Luminance = reader.ReadInt32() is > 0 and int luminance ? luminance : null,
                LifeHours = reader.ReadInt32() is > 0 and int life ? life : null,
                FullPowerMilliwatts = reader.ReadDouble() is > 0 and double power ? power : null,
            };
            long lit = reader.ReadInt64(),
                left = reader.BaseStream.Length - reader.BaseStream.Position;
            bool sound = size is { Width: > 0, Height: > 0 } && left % 8 == 0 && new Rect(size).Area == left / 8 && levels is 2 or 16;
            if (!sound || lit < 0 || lit > TimeSpan.MaxValue.TotalMilliseconds / 2)
                throw Damaged(name);
            long[] totals = new long[left / 8];
            for (int i = 0; i < totals.Length; i++)
                totals[i] = reader.ReadInt64();
            return totals.Min() >= 0 ? new WearReport(module, size, levels, rating, lit, totals) : throw Damaged(name);
        }
        catch (Exception error) when (error is IOException and not AssetException or FormatException)
        {
            throw Damaged(name);
        }
    }

    private static AssetException Damaged(string name) =>
        new(name, "the wear file is damaged or cut short. Restore it from a backup, or start a new one.");

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
            crc = BitOperations.Crc32C(crc, value);
        return ~crc;
    }
}
