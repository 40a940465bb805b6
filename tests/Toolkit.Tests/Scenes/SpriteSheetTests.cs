using System.Text;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public sealed class SpriteSheetTests : IDisposable
{
    private const string Sheet = """
        { "frames": {
           "hero 0.aseprite": { "frame": { "x": 0, "y": 0, "w": 2, "h": 2 }, "rotated": false, "duration": 100 },
           "hero 1.aseprite": { "frame": { "x": 2, "y": 0, "w": 2, "h": 2 }, "duration": 250 },
           "hero 2.aseprite": { "frame": { "x": 4, "y": 0, "w": 1, "h": 1 }, "trimmed": true, "duration": 50,
             "spriteSourceSize": { "x": 1, "y": 1, "w": 1, "h": 1 }, "sourceSize": { "w": 2, "h": 2 } }
         },
         "meta": { "image": "C:\\Art\\hero.png", "frameTags": [
           { "name": "walk", "from": 0, "to": 1, "direction": "forward" },
           { "name": "back", "from": 0, "to": 2, "direction": "reverse", "repeat": "2" },
           { "name": "bob", "from": 0, "to": 2, "direction": "pingpong" },
           { "name": "nod", "from": 0, "to": 2, "direction": "pingpong_reverse", "repeat": "2" } ] } }
        """;

    private readonly Scratch _scratch = new();

    public SpriteSheetTests() =>
        Draw(5, 2, canvas => canvas.DrawSprite(Sprite.FromAscii("#-###\n---#-"), 0, 0)).SavePng(_scratch["hero.png"]);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("plain")]
    [InlineData("crlf")]
    [InlineData("bom")]
    [InlineData("utf16")]
    public void Tags_become_clips_and_trimmed_frames_get_their_size_back(string spelling)
    {
        SpriteSheet sheet = Load(ModelFileTests.Spell(Sheet, spelling));
        Assert.Equal(
            ["#.\n..", "##\n.#", "..\n.#"],
            sheet.Frames.Select(frame => Draw(2, 2, canvas => canvas.DrawSprite(frame, 0, 0)).ToAscii()));
        Assert.Equal(0, sheet.Frames[2].GetAlpha(0, 0));
        Assert.Equal(
            [("walk", "01", 0, 350), ("back", "210", 2, 400), ("bob", "0121", 0, 650), ("nod", "21012", 1, 700)],
            sheet.Clips.Select(clip => (clip.Name, Order(clip), clip.PlayCount, (int)clip.Duration.TotalMilliseconds)));

        string Order(AnimationClip clip) => string.Concat(clip.Sprites.Select(sprite => sheet.Frames.ToList().IndexOf(sprite)));
    }

    [Fact]
    public void An_array_with_no_tags_is_one_clip()
    {
        SpriteSheet sheet = Load("""{ "frames": [ { "frame": { "x": 0, "y": 0, "w": 5, "h": 2 } } ], "meta": { "image": "hero.png" } }"""u8.ToArray());
        Assert.Equal(("default", new Size(5, 2)), (Assert.Single(sheet.Clips).Name, sheet.Frames[0].Size));
    }

    [Theory]
    [InlineData("\"x\": 2,", "\"x\": 4,", 3, "not inside the 5x2 image")]
    [InlineData("\"rotated\": false", "\"rotated\": true", 2, "turned")]
    [InlineData("\"to\": 1", "\"to\": 3", 8, "'to' is '3'")]
    [InlineData("hero.png", "other.png", 7, "'other.png', which is missing")]
    [InlineData("250 }", "250 ]", 3, "JSON is damaged")]
    [InlineData("\"frames\"", "\"layers\"", 1, "not a sprite sheet")]
    public void A_damaged_sheet_names_its_line_and_cause(string good, string bad, int line, string cause)
    {
        AssetException error = Assert.Throws<AssetException>(() => Load(Encoding.UTF8.GetBytes(Sheet.Replace(good, bad))));
        Assert.Equal((_scratch["hero.json"], line), (error.FileName, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Numbered_frames_keep_their_order_when_a_tool_has_sorted_the_names()
    {
        IEnumerable<string> frames = Enumerable
            .Range(0, 12)
            .Select(i => $$""" "hero2 {{i}}.ase": { "frame": { "x": 0, "y": 0, "w": 1, "h": 1 }, "sourceSize": { "w": {{i + 1}}, "h": 1 } }""")
            .Order(StringComparer.Ordinal);
        string json = $$"""{ "frames": { {{string.Join(',', frames)}} }, "meta": { "image": "hero.png" } }""";
        Assert.Equal(Enumerable.Range(1, 12), Load(ModelFileTests.Spell(json, "plain")).Frames.Select(frame => frame.Width));
    }

    [Fact]
    public void Damaged_sheets_load_or_are_refused() =>
        Mutations.Survive(Encoding.UTF8.GetBytes(Sheet), bytes => Load(bytes));

    private SpriteSheet Load(byte[] bytes)
    {
        File.WriteAllBytes(_scratch["hero.json"], bytes);
        return SpriteSheet.Load(_scratch["hero.json"]);
    }
}
