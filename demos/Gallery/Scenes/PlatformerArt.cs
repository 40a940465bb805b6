using Toolkit.Core;
using Toolkit.Scenes;

namespace Gallery.Scenes;

/// <summary>The platformer's pictures. A real game would load them with SpriteSheet.Load and TiledMap.Load.</summary>
internal static class PlatformerArt
{
    public static readonly Sprite Cloud = Sprite.FromAscii("""
        .....###......
        ..###---#.##..
        .#-------#--#.
        #------------#
        .############.
        """);

    private static readonly IReadOnlyList<Sprite> Poses = Cut("""
        ..####....####....####....####..
        .######..######..######..######.
        .##-#-#..##-#-#..##-#-#..##-#-#.
        .######..######..######.#######.
        ..####....####....####...#######
        .######.########..####....####..
        ..#..#...##..##....##....##..#..
        ..##.##..#....##...###.......##.
        """);

    private static readonly IReadOnlyList<Sprite> Spin = Cut("""
        ................................
        ..###.....###......#......###...
        .##-##....#-#......#......#-#...
        .##-##....#-#......#......#-#...
        .##-##....#-#......#......#-#...
        ..###.....###......#......###...
        ................................
        ................................
        """);

    private static readonly IReadOnlyList<Sprite> Ground = Cut("""
        ########--------
        ########-#------
        #-#-#-#---------
        -------------#--
        ----------------
        --#-------------
        ------#----#----
        ----------------
        """);

    public static AnimationClip[] Hero { get; } =
        [new("stand", 1, Poses[0]), new("run", 8, Poses[1], Poses[2]), new("jump", 1, Poses[3])];

    public static AnimationClip Coin { get; } = new("spin", 6, Spin);

    public static Dictionary<char, Tile> Tiles { get; } = new()
    {
        ['='] = new Tile(Ground[0], IsSolid: true),
        ['#'] = new Tile(Ground[1], IsSolid: true),
        ['|'] = new Tile(null, IsSolid: true),
        ['o'] = new Tile(null) { Tag = "coin" },
    };

    private static IReadOnlyList<Sprite> Cut(string art) => Sprite.FromAscii(art).Split(new Size(8, 8));
}
