using System.Globalization;

namespace Toolkit.Scenes;

/// <summary>
/// Reads the corners and faces of a Wavefront OBJ. Its y is up, its z comes toward the viewer, and its faces run
/// anticlockwise.
/// </summary>
internal sealed class ObjReader(WordReader words)
{
    /// <summary>A file that repeats each corner for each triangle lists this many.</summary>
    private const int MostListed = 3 * Mesh.MaxTriangles;

    private readonly MeshBuilder _builder = new(words.Error);

    /// <summary>The mesh's vertex for each that the file lists.</summary>
    private readonly List<int> _listed = [];
    private readonly List<int> _face = [];

    public Mesh Read()
    {
        do
        {
            switch (words.Word())
            {
                case "v":
                    ReadVertex();
                    break;
                case "f":
                    ReadFace();
                    break;
            }
        } while (words.NextLine());
        return _listed.Count > 0
            ? new Mesh(_builder)
            : throw words.Error("this is not an STL or OBJ model. Export it as one of those.");
    }

    private void ReadVertex()
    {
        if (_listed.Count == MostListed)
            throw words.Error(MeshBuilder.TooMany(MostListed, "listed corners"));
        _listed.Add(_builder.AddVertex(words.Point() * new Vector3(1, 1, -1)));
    }

    private void ReadFace()
    {
        _face.Clear();
        for (ReadOnlySpan<char> word = words.Word(); word is not ([] or ['#', ..]) && _face.Count <= MostListed; word = words.Word())
        {
            // After a slash come the texture's and the normal's indexes.
            ReadOnlySpan<char> number = word.IndexOfAny('/', '#') is >= 0 and int end ? word[..end] : word;
            if (!long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long index))
                throw words.Error($"{AssetStream.Quote(word)} is not the number of a corner. Export the model again.");
            if (index == 0 || index > _listed.Count || index < -_listed.Count)
                throw words.Error(
                    $"a face uses corner {index}, but {_listed.Count} come before it, counted from 1. Export the model again.");
            _face.Add(_listed[(int)(index > 0 ? index - 1 : _listed.Count + index)]);
            if (word.Contains('#'))
                break;
        }
        _builder.AddAnticlockwise(_face);
    }
}
