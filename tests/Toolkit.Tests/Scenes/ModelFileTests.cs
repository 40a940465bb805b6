using System.Numerics;
using System.Text;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public class ModelFileTests
{
    /// <summary>A pyramid on a 2 by 3 base, 4 high, with each way of naming a corner.</summary>
    internal const string Obj = """
        # A pyramid
        mtllib pyramid.mtl
        o Pyramid
        v 0 0 0
        v 2 0 0 1.0
        v 2 0 3 0.5 0.5 0.5
        v 0 0 3
        v	0 4e0 +0
        vt 0 0
        vn 0 1 0
        s off
        f 1/1/1 2/1/1 3/1/1 4/1/1
        f 1//1 5//1 2//1
        f -4/1 -1/1 -3/1 # behind
        f 3 5 \
          4
        f 4 5 1
        """;

    /// <summary>The corner of a box of 2 by 3 by 4, with z up.</summary>
    private static readonly Vector3[][] Corner =
    [
        [new(0, 0, 0), new(0, 3, 0), new(2, 0, 0)],
        [new(0, 0, 0), new(2, 0, 0), new(0, 0, 4)],
        [new(0, 0, 0), new(0, 0, 4), new(0, 3, 0)],
        [new(2, 0, 0), new(0, 3, 0), new(0, 0, 4)],
    ];

    private static string TextStl =>
        "solid my facet part\n"
        + string.Concat(Corner.Select(face =>
            $"  facet normal nan 0 0\n    outer loop\n{string.Concat(face.Select(p => $"      vertex {p.X:F1} {p.Y:F1} {p.Z:E}\n"))}    endloop\n  endfacet\n"))
        + "endsolid my facet part\n";

    public static TheoryData<string> Spellings => ["plain", "crlf", "cr", "bom", "utf16", "comma"];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void An_OBJ_with_quads_and_negative_indexes_loads_however_it_was_saved(string spelling)
    {
        Mesh mesh = Load(Spell(Obj, spelling));
        Assert.Equal((6, new Vector3(2, 4, 3), new Vector3(1, 2, -1.5f)), (mesh.TriangleCount, mesh.Size, mesh.Center));
        Assert.Equal(8, MeshTests.Volume(mesh), 4);
    }

    [Theory]
    [MemberData(nameof(Spellings))]
    public void A_text_STL_stands_upright_however_it_was_saved(string spelling) =>
        AssertCorner(Load(Spell(TextStl, spelling)));

    [Fact]
    public void A_text_STL_may_be_in_capitals_or_hold_several_solids()
    {
        AssertCorner(Load(Encoding.UTF8.GetBytes(TextStl.ToUpperInvariant())));
        Assert.Equal(8, Load(Encoding.UTF8.GetBytes(TextStl + TextStl)).TriangleCount);
    }

    [Theory]
    [InlineData("made by a slicer", 4, 0)]
    [InlineData("solid part\nfacet normal", 4, 0)]
    [InlineData("solid", 4, 7)]
    [InlineData("ply", 4, 0)]
    [InlineData("", 0, 0)]
    public void A_binary_STL_loads_whatever_its_header_says(string header, uint count, int extra) =>
        AssertCorner(Load([.. BinaryStl(header, count), .. new byte[extra]]));

    [Fact]
    public void A_concave_face_keeps_its_shape()
    {
        Mesh mesh =
            Load("v 3 0 0\nv 3 3 0\nv 2 3 0\nv 2 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nv 0 0 0\nf 1 2 3 4 5 6 7 8"u8.ToArray());
        Assert.Equal(7, Enumerable.Range(0, mesh.TriangleCount).Sum(i => mesh.AreaVector(i).Length() / 2));
    }

    [Theory]
    [InlineData("v 0 0 0\nv 1 0 0\n\nf 1 2 3", 4, "corner 3, but 2 come before it")]
    [InlineData("v 0 0 0\r\nv 1 zero 0", 2, "'zero' is not a number")]
    [InlineData("v 0 0 0\nv 1 NaN 0", 2, "not a finite number")]
    [InlineData("v 0 0 0\nv 1 0 0\nf 1 2", 3, "has 2 corners")]
    [InlineData("v 0 0 0\nv 1 0 0\nl 1 2", 3, "no face")]
    [InlineData("solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0", 4, "three numbers")]
    [InlineData("solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0", 4, "ends before")]
    [InlineData("<html>Not found</html>", 1, "not an STL or OBJ")]
    [InlineData("PK\u0003\u0004", null, "3MF")]
    [InlineData(" \n", null, "empty")]
    public void A_damaged_model_names_its_line_and_cause(string text, int? line, string cause)
    {
        AssetException error = Assert.Throws<AssetException>(() => Load(Encoding.UTF8.GetBytes(text)));
        Assert.Equal(("model", line), (error.FileName, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_count_that_is_false_or_past_the_limit_is_refused_before_anything_is_allocated()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["lying.stl"], BinaryStl("", 1_900_000));
        File.WriteAllBytes(scratch["vast.stl"], BinaryStl("", Mesh.MaxTriangles + 1));
        using (FileStream vast = File.OpenWrite(scratch["vast.stl"]))
            vast.SetLength(84 + 50L * (Mesh.MaxTriangles + 1));
        foreach ((string name, string cause) in new[] { ("lying.stl", "cut short"), ("vast.stl", "2,000,000"), ("absent.stl", "no such file") })
            Assert.InRange(
                Allocated(() => Assert.Contains(cause, Assert.Throws<AssetException>(() => Mesh.Load(scratch[name])).Message)),
                0,
                200_000);
    }

    [Fact]
    public void Damaged_models_load_and_draw_or_are_refused()
    {
        using var rig = new SceneRig(24, 24);
        var renderer = new MeshRenderer { Style = MeshStyle.Outlined, DoubleSided = true };
        rig.View.Add("model", renderer).Transform.Rotate(20, 30, 0);
        rig.View.Camera.Frame(Vector3.Zero, 4);
        foreach (byte[] valid in (byte[][])[Encoding.UTF8.GetBytes(Obj), Encoding.UTF8.GetBytes(TextStl), BinaryStl("solid", 4)])
        {
            Mutations.Survive(valid, bytes =>
            {
                renderer.Mesh = Load(bytes);
                rig.Advance(0);
            });
        }
    }

    internal static byte[] BinaryStl(string header, uint count)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Encoding.ASCII.GetBytes(header.PadRight(80)));
        writer.Write(count);
        foreach (Vector3[] face in Corner)
        {
            foreach (float number in face.Prepend(default).SelectMany(point => new[] { point.X, point.Y, point.Z }))
                writer.Write(number);
            writer.Write((ushort)0);
        }
        return stream.ToArray();
    }

    internal static byte[] Spell(string text, string spelling) =>
        spelling switch
        {
            "crlf" => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
            "cr" => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
            "bom" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
            "utf16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            "comma" => Encoding.UTF8.GetBytes(text.Replace('.', ',')),
            _ => Encoding.UTF8.GetBytes(text),
        };

    private static Mesh Load(byte[] bytes) => Mesh.Load(new MemoryStream(bytes), "model");

    private static void AssertCorner(Mesh mesh)
    {
        Assert.Equal((4, 4, new Vector3(2, 4, 3)), (mesh.TriangleCount, mesh.VertexCount, mesh.Size));
        Assert.Equal(4, MeshTests.Volume(mesh), 4);
    }
}
