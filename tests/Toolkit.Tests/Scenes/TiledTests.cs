using System.IO.Compression;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public sealed class TiledTests : IDisposable
{
    private const string Csv = "<data encoding=\"csv\">\n1,2147483649,0,\n2684354561,1073741825,2\n</data>";

    private const string Tmx = $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <map version="1.10" orientation="orthogonal" width="3" height="2" tilewidth="3" tileheight="3">
         <tileset firstgid="1" source="tiles.tsx"/>
         <layer name="ground" width="3" height="2">
          {Csv}
         </layer>
         <objectgroup name="things" offsetx="10">
          <object name="door" class="exit" x="1" y="2" width="4" height="2">
           <properties><property name="Target" value="cave"/></properties>
          </object>
         </objectgroup>
        </map>
        """;

    private const string Json = """
        { "orientation": "orthogonal", "width": 3, "height": 2, "tilewidth": 3, "tileheight": 3,
          "tilesets": [ { "firstgid": 1, "image": "tiles.png", "tilewidth": 3, "tileheight": 3, "margin": 1, "spacing": 1,
            "tiles": [ { "id": 1, "type": "rock", "properties": [ { "name": "solid", "type": "bool", "value": true } ] } ] } ],
          "layers": [
            { "type": "group", "name": "all", "layers": [
              { "type": "tilelayer", "name": "ground", "width": 3, "height": 2, "data": [1, 2147483649, 0, 2684354561, 1073741825, 2] } ] },
            { "type": "objectgroup", "name": "things", "offsetx": 10, "objects": [
              { "name": "door", "type": "exit", "x": 1, "y": 2, "width": 4, "height": 2,
                "properties": [ { "name": "Target", "value": "cave" } ] } ] } ] }
        """;

    private const string Tileset = """
        <tileset name="tiles" tilewidth="3" tileheight="3" margin="1" spacing="1">
         <image source="tiles.png" width="9" height="5"/>
         <tile id="1" type="rock"><objectgroup><object x="0" y="0" width="3" height="3"/></objectgroup></tile>
        </tileset>
        """;

    /// <summary>The first tile as it is, mirrored, turned clockwise and upside down, and the second.</summary>
    private const string Picture = "######...\n#....#...\n.........\n.##...###\n..##..#.#\n..#######";

    private static readonly uint[] Cells = [1, 2147483649, 0, 2684354561, 1073741825, 2];

    private readonly Scratch _scratch = new();

    public TiledTests()
    {
        Draw(9, 5, canvas => canvas.DrawSprite(Sprite.FromAscii("###.###\n#...#.#\n....###"), 1, 1)).SavePng(_scratch["tiles.png"]);
        _scratch.Write("tiles.tsx", Tileset);
    }

    public static TheoryData<string> Forms => ["csv", "xml", "base64", "zlib", "gzip", "chunks", "json"];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void Each_form_of_a_map_gives_its_tiles_flips_solids_and_objects(string form)
    {
        foreach (string spelling in (string[])["plain", "crlf", "bom", "utf16"])
        {
            using var rig = new SceneRig(9, 6);
            rig.View.Add(Load(ModelFileTests.Spell(MapAs(form), spelling)));
            Tilemap ground = rig.View.Find("ground")!.GetComponent<Tilemap>()!;
            rig.View.Camera.Bounds = ground.Bounds;
            rig.AssertShows(Picture);
            Assert.Equal("rock", ground.GetTile(2, 0)!.Tag);
            Assert.True(
                rig.View.Physics.Raycast(new Vector2(-5, 1), Vector2.UnitX, out RaycastHit hit) && hit.Point.X == 6);

            GameObject door = rig.View.FindWithTag("exit")!;
            Assert.Equal(("door", "cave"), (door.Name, door.GetComponent<CustomProperties>()!["target"]));
            Assert.Equal(new Bounds(new Vector2(11, 2), new Vector2(15, 4)), door.GetComponent<Collider>()!.Bounds);
            Assert.True(door.GetComponent<Collider>()!.IsTrigger);
        }
    }

    [Fact]
    public void A_hidden_solid_layer_collides_and_animations_templates_and_colour_keys_are_read()
    {
        _scratch.Write("tiles.tsx", Tileset.Replace("<image ", "<image trans=\"000000\" ").Replace("</tileset>", """
            <tile id="0"><animation><frame tileid="0" duration="100"/><frame tileid="1" duration="300"/></animation></tile></tileset>
            """));
        _scratch.Write("coin.tx", """<template><tileset firstgid="7" source="tiles.tsx"/><object name="coin" gid="7" width="6" height="6"/></template>""");
        using var rig = new SceneRig(40, 40);
        rig.View.Add(Load(Tmx
            .Replace("name=\"ground\"", "visible=\"0\"")
            .Replace("<data", "<properties><property name=\"solid\" value=\"true\"/></properties><data")
            .Replace("</objectgroup>", "<object template=\"coin.tx\" x=\"0\" y=\"6\"/></objectgroup>")));
        Assert.NotNull(rig.View.Physics.OverlapCircle(new Vector2(1, 4), 0));
        Assert.Equal(new Rect(30, 14, 6, 4), rig.LitBox());
        rig.Advance(0.2);
        Assert.Equal(new Rect(30, 14, 6, 6), rig.LitBox());
        Assert.Equal(0, rig.View.Find("coin")!.GetComponent<SpriteRenderer>()!.Sprite!.GetAlpha(1, 1));
    }

    [Theory]
    [InlineData("orthogonal", "isometric", 2, "Use an orthogonal map")]
    [InlineData("tiles.tsx", "lost.tsx", 3, "'lost.tsx', which is missing")]
    [InlineData("1073741825,2", "1073741825,x", 7, "'x' is not a tile's number")]
    [InlineData("1073741825,2", "1073741825,3", 5, "tile 3 is in none")]
    [InlineData("1073741825,2", "1073741825", 5, "only 5 cells")]
    [InlineData("name=\"ground\" width=\"3\" height=\"2\"", "width=\"99999\" height=\"99999\"", 4, "limit of 16777216 cells")]
    [InlineData(Csv, "<data encoding=\"base64\" compression=\"zstd\">AAAA</data>", 5, "Base64 (zlib)")]
    [InlineData("</layer>", "</layr>", 9, "XML is damaged")]
    public void A_damaged_or_unsupported_map_names_its_line_and_cause(string good, string bad, int line, string cause)
    {
        AssetException error = Assert.Throws<AssetException>(() => Load(Tmx.Replace(good, bad)));
        Assert.Equal((_scratch["level"], line), (error.FileName, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Packed_cells_are_not_unpacked_past_the_layers_size()
    {
        string bomb = Tmx.Replace(Csv, Packed("zlib", new byte[8 << 20]));
        Assert.InRange(
            Allocated(() => Assert.Contains("more than 6 cells", Assert.Throws<AssetException>(() => Load(bomb)).Message)),
            0,
            1 << 20);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("zlib")]
    [InlineData("chunks")]
    [InlineData("json")]
    public void Damaged_maps_load_or_are_refused(string form) =>
        Mutations.Survive(Encoding.UTF8.GetBytes(MapAs(form)), bytes => Load(bytes), 300);

    [Fact]
    public void Damaged_tilesets_load_or_are_refused() =>
        Mutations.Survive(Encoding.UTF8.GetBytes(Tileset), bytes =>
        {
            File.WriteAllBytes(_scratch["tiles.tsx"], bytes);
            Load(Tmx);
        }, 200);

    private static string MapAs(string form) =>
        form switch
        {
            "json" => Json,
            "csv" => Tmx,
            "xml" => Tmx.Replace(
                Csv,
                $"<data>{string.Concat(Cells.Select(cell => cell == 0 ? "<tile/>" : $"<tile gid=\"{cell}\"></tile>"))}</data>"),
            "chunks" => Tmx.Replace(Csv, """
                <data encoding="csv">
                 <chunk x="0" y="0" width="2" height="2">1,2147483649,2684354561,1073741825</chunk>
                 <chunk x="2" y="1" width="1" height="1">2</chunk>
                </data>
                """),
            _ => Tmx.Replace(Csv, Packed(form == "base64" ? "" : form, MemoryMarshal.AsBytes(Cells.AsSpan()).ToArray())),
        };

    private static string Packed(string compression, byte[] bytes)
    {
        var packed = new MemoryStream();
        using (Stream stream = compression switch
        {
            "zlib" => new ZLibStream(packed, CompressionLevel.Optimal),
            "gzip" => new GZipStream(packed, CompressionLevel.Optimal),
            _ => packed,
        })
        {
            stream.Write(bytes);
        }
        return $"<data encoding=\"base64\" compression=\"{compression}\">\n   {Convert.ToBase64String(packed.ToArray())}\n  </data>";
    }

    private GameObject Load(string text) => Load(Encoding.UTF8.GetBytes(text));

    private GameObject Load(byte[] bytes)
    {
        File.WriteAllBytes(_scratch["level"], bytes);
        return TiledMap.Load(_scratch["level"]);
    }
}
