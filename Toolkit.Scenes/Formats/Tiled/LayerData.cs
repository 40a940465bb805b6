using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;

namespace Toolkit.Scenes;

/// <summary>Decodes the cells of a tile layer: one block, or the chunks of an infinite map.</summary>
internal sealed class LayerData
{
    private readonly List<(Node Source, Rect Area)> _blocks = [];
    private readonly string? _encoding;
    private readonly string? _compression;

    public LayerData(Node layer)
    {
        // TMX says in the data element what JSON says in the layer.
        Node holder = layer.Name == "layer" ? layer.Require("data") : layer;
        _encoding = holder.String("encoding");
        _compression = holder.String("compression");
        foreach (Node chunk in holder.List("chunks", "chunk"))
        {
            Point at = new(Coordinate(chunk.Require("x")), Coordinate(chunk.Require("y")));
            _blocks.Add((chunk["data"] ?? chunk, SizeOf(chunk).Offset(at.X, at.Y)));
        }
        if (_blocks.Count == 0 && layer["data"] is { } data && (data.Text is not null || data.Numbers is not null))
            _blocks.Add((data, SizeOf(layer)));
        if (_blocks.Sum(block => (double)block.Area.Width * block.Area.Height) > Tilemap.MaxCells)
            throw layer.Error($"a layer has more than the limit of {Tilemap.MaxCells} cells. Split the map.");
    }

    /// <summary>Takes a cell that is not empty. Rows count down from the top of the map.</summary>
    public delegate void CellTaker(Node source, int column, int row, uint number);

    /// <summary>The cells that it spans.</summary>
    public Rect Area => _blocks.Aggregate(default(Rect), (all, block) => all.Union(block.Area));

    public void Read(CellTaker take)
    {
        foreach ((Node source, Rect area) in _blocks)
        {
            int expected = area.Width * area.Height;
            int count = 0;
            foreach (uint number in Numbers(source))
            {
                if (count == expected)
                    throw source.Error($"a layer of {area.Size} has more than {expected} cells. Save the map again.");
                if (number != 0)
                    take(source, area.X + count % area.Width, area.Y + count / area.Width, number);
                count++;
            }
            if (count < expected)
                throw source.Error($"a layer of {area.Size} has only {count} cells. Save the map again.");
        }
    }

    private static int Coordinate(Node node) => node.Whole(-TiledReader.Farthest, TiledReader.Farthest);

    private static Rect SizeOf(Node node) =>
        new(
            0,
            0,
            node.Require("width").Whole(1, TiledReader.Farthest),
            node.Require("height").Whole(1, TiledReader.Farthest));

    private static IEnumerable<uint> FromCsv(Node source)
    {
        string text = source.Text ?? "";
        for (int start = 0, end; !text.AsSpan(Math.Min(start, text.Length)).TrimStart().IsEmpty; start = end + 1)
        {
            end = text.IndexOf(',', start) is >= 0 and int comma ? comma : text.Length;
            ReadOnlySpan<char> cell = text.AsSpan(start..end).TrimStart();
            if (!uint.TryParse(cell, NumberStyles.AllowTrailingWhite, CultureInfo.InvariantCulture, out uint number))
            {
                int line = text.AsSpan(0, end - cell.Length).Count('\n');
                throw source.Error($"{AssetStream.Quote(cell.Trim())} is not a tile's number. Save the map again.", line);
            }
            yield return number;
        }
    }

    private static AssetException Damaged(Node source) =>
        source.Error("a layer's packed cells are damaged. Save the map again.");

    private static int ReadSome(Node source, Stream stream, byte[] buffer)
    {
        try
        {
            return stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Damaged(source);
        }
    }

    private IEnumerable<uint> Numbers(Node source) =>
        source.Numbers ?? _encoding switch
        {
            "csv" or null => FromCsv(source),
            "base64" => FromBase64(source),
            _ => throw source.Error(
                $"the encoding {AssetStream.Quote(_encoding)} is not read. Set the tile layer format to CSV."),
        };

    /// <summary>It is unpacked as it is read, so a small file cannot fill the memory.</summary>
    private IEnumerable<uint> FromBase64(Node source)
    {
        var packed = new byte[(source.Text?.Length ?? 0) / 4 * 3];
        if (!Convert.TryFromBase64String(source.Text ?? "", packed, out int length))
            throw Damaged(source);
        var bytes = new MemoryStream(packed, 0, length);
        using Stream stream = _compression switch
        {
            null => bytes,
            "zlib" => new ZLibStream(bytes, CompressionMode.Decompress),
            "gzip" => new GZipStream(bytes, CompressionMode.Decompress),
            _ => throw source.Error(
                $"the compression {AssetStream.Quote(_compression)} is not read. Set the tile layer format to Base64 (zlib)."),
        };
        var buffer = new byte[1024];
        while (ReadSome(source, stream, buffer) is > 0 and int count)
        {
            for (int at = 0; at + sizeof(uint) <= count; at += sizeof(uint))
                yield return BinaryPrimitives.ReadUInt32LittleEndian(buffer.AsSpan(at));
        }
    }
}
