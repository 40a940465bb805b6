using System.Buffers.Binary;

namespace Toolkit.Scenes;

/// <summary>
/// Reads STL. Its z is up and its faces run anticlockwise. Its normals are often missing or wrong, so they are skipped.
/// </summary>
internal static class StlReader
{
    /// <summary>A comment of 80 bytes, and the count of triangles.</summary>
    public const int HeaderBytes = 84;

    /// <summary>A normal and three corners, of three floats each, and two spare bytes.</summary>
    private const int TriangleBytes = 50;

    private const int PointBytes = 12;

    public static long BinaryLength(ReadOnlySpan<byte> header) => HeaderBytes + TriangleBytes * CountIn(header);

    public static Mesh ReadBinary(Stream stream, string name, long length)
    {
        if (length < HeaderBytes)
            throw new AssetException(name, "this is not an STL or OBJ model, or it is cut short. Copy or export it again.");
        Span<byte> header = stackalloc byte[HeaderBytes];
        stream.ReadExactly(header);
        long held = (length - HeaderBytes) / TriangleBytes;
        long count = CountIn(header);

        // Writers that stream cannot go back to fill the count in.
        if (count == 0 && (length - HeaderBytes) % TriangleBytes == 0)
            count = held;
        if (count > held)
            throw new AssetException(
                name,
                $"it is cut short, or is no STL or OBJ: it has room for {held} of {count} triangles. Copy or export it again.");
        if (count > Mesh.MaxTriangles)
            throw new AssetException(name, MeshBuilder.TooMany(Mesh.MaxTriangles, "triangles"));

        int done = 0;
        var builder = new MeshBuilder(
            cause => new AssetException(name, done < count ? $"at triangle {done + 1}, {cause}" : cause), (int)count);
        Span<byte> record = stackalloc byte[TriangleBytes];
        for (; done < count; done++)
        {
            stream.ReadExactly(record);
            builder.AddPolygon(Upright(PointAt(record, 3)), Upright(PointAt(record, 2)), Upright(PointAt(record, 1)));
        }
        return new Mesh(builder);
    }

    /// <summary>
    /// Reads from a line that starts with "solid". A file may hold several solids, whose names are any text.
    /// </summary>
    public static Mesh ReadText(WordReader words)
    {
        var builder = new MeshBuilder(words.Error);
        List<int> corners = [];
        bool ended = false;
        while (words.NextLine())
        {
            for (ReadOnlySpan<char> word = words.Word(); !word.IsEmpty; word = words.Word())
            {
                ended = word.StartsWith("endsolid", StringComparison.OrdinalIgnoreCase) || Is(word, "end");
                if (Is(word, "facet"))
                    ReadFacet(words, builder, corners);
                else if (ended || word.StartsWith("solid", StringComparison.OrdinalIgnoreCase))
                    break;
                else
                    throw words.Error($"{AssetStream.Quote(word)} stands where 'facet' should. Export the model again.");
            }
        }
        return ended ? new Mesh(builder) : throw CutShort(words);
    }

    private static void ReadFacet(WordReader words, MeshBuilder builder, List<int> corners)
    {
        corners.Clear();
        for (ReadOnlySpan<char> word = words.WordOnAnyLine(); !Is(word, "endfacet"); word = words.WordOnAnyLine())
        {
            if (word.IsEmpty)
                throw CutShort(words);
            if (Is(word, "facet"))
                throw words.Error("a facet starts before the last one's 'endfacet'. Export the model again.");
            if (Is(word, "vertex"))
                corners.Add(builder.AddVertex(Upright(words.Point())));
        }
        builder.AddAnticlockwise(corners);
    }

    private static AssetException CutShort(WordReader words) =>
        words.Error("the model ends before 'endsolid'. Copy or export it again.");

    private static bool Is(ReadOnlySpan<char> word, string keyword) =>
        word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static long CountIn(ReadOnlySpan<byte> header) =>
        BinaryPrimitives.ReadUInt32LittleEndian(header[^sizeof(uint)..]);

    private static Vector3 PointAt(ReadOnlySpan<byte> record, int index)
    {
        ReadOnlySpan<byte> point = record[(index * PointBytes)..];
        return new Vector3(
            BinaryPrimitives.ReadSingleLittleEndian(point),
            BinaryPrimitives.ReadSingleLittleEndian(point[4..]),
            BinaryPrimitives.ReadSingleLittleEndian(point[8..]));
    }

    private static Vector3 Upright(Vector3 point) => new(point.X, point.Z, point.Y);
}
