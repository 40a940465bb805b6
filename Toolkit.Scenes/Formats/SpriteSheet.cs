using System.Globalization;

namespace Toolkit.Scenes;

/// <summary>
/// The frames and tags of a sprite sheet that Aseprite exported, with its JSON data as a hash or an array.
/// </summary>
public sealed class SpriteSheet
{
    /// <summary>The most frames that the clips can show between them, repeats included.</summary>
    private const int MostSteps = 1_000_000;

    private const int DefaultMilliseconds = 100;

    private readonly List<AnimationFrame> _frames = [];
    private long _steps;

    private SpriteSheet(Node root)
    {
        if (root["frames"] is not { Children.Count: > 0 } frames || root["meta"] is not { } meta)
            throw root.Error(
                "this is not a sprite sheet with frames. In Aseprite, use Export Sprite Sheet with JSON Data.");
        var cutter = new SpriteCutter();
        Sprite image = cutter.Load(meta.Require("image"));
        foreach (Node frame in InOrder(frames.Children))
        {
            int milliseconds = frame["duration"]?.Whole(0, int.MaxValue) ?? DefaultMilliseconds;
            _frames.Add(
                new AnimationFrame(Cut(frame, image, cutter), TimeSpan.FromMilliseconds(Math.Max(1, milliseconds))));
        }
        Frames = [.. _frames.Select(frame => frame.Sprite)];
        Clips = meta["frameTags"] is { Children.Count: > 0 } tags
            ? [.. tags.Children.Select(ReadTag)]
            : [new AnimationClip("default", new SpriteAnimation(_frames))];
    }

    /// <summary>Every frame, at its full size even if the sheet trimmed it.</summary>
    public IReadOnlyList<Sprite> Frames { get; }

    /// <summary>A clip for each tag, for an <see cref="Animator"/>. With no tags there is one, named "default".</summary>
    public IReadOnlyList<AnimationClip> Clips { get; }

    /// <summary>Loads the JSON file, and the image that it names.</summary>
    /// <exception cref="AssetException">A file is missing, damaged, of the wrong kind or past a limit.</exception>
    public static SpriteSheet Load(string path) => new(Document.Load(path));

    /// <summary>
    /// A hash has only the order of its names, which a formatter may have sorted, with 10 before 2.
    /// Names that differ only in a last number, as Aseprite's do by default, go by that number.
    /// </summary>
    private static IEnumerable<Node> InOrder(IReadOnlyList<Node> frames)
    {
        (string Stem, int? Number) first = SplitName(frames[0].Name);
        bool numbered = frames.All(frame => SplitName(frame.Name) is (string stem, not null) && stem == first.Stem);
        return numbered ? frames.OrderBy(frame => SplitName(frame.Name).Number) : frames;
    }

    private static (string Stem, int? Number) SplitName(string name)
    {
        int end = name.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        int start = name.AsSpan(0, end).LastIndexOfAnyExceptInRange('0', '9') + 1;
        bool found = int.TryParse(name.AsSpan(start..end), CultureInfo.InvariantCulture, out int number);
        return (name.Remove(start, end - start), found ? number : null);
    }

    private static Size SizeOf(Node node) =>
        new(node.Require("w").Whole(1, Surface.MaxSide), node.Require("h").Whole(1, Surface.MaxSide));

    private static Point PlaceOf(Node node) => new(Coordinate(node.Require("x")), Coordinate(node.Require("y")));

    private static int Coordinate(Node node) => node.Whole(-ushort.MaxValue, ushort.MaxValue);

    private static Sprite Cut(Node frame, Sprite image, SpriteCutter cutter)
    {
        if (frame.Flag("rotated") == true)
            throw frame.Error("a frame is stored turned, which is not read. Export the sheet with no rotation.");
        Node cell = frame.Require("frame");
        (Point at, Size size) = (PlaceOf(cell), SizeOf(cell));
        SpriteCutter.Inside(cell, new Rect(size).Offset(at.X, at.Y), image);

        // Inner padding makes the cell larger than the trimmed picture, which lies in its middle.
        Rect picture = new(size);
        if (frame["spriteSourceSize"] is { } trimmed)
        {
            (Point offset, Size kept) = (PlaceOf(trimmed), SizeOf(trimmed));
            (int spareX, int spareY) = (Math.Max(0, size.Width - kept.Width), Math.Max(0, size.Height - kept.Height));
            picture = new Rect(offset.X, offset.Y, size.Width - spareX, size.Height - spareY);
            at = new Point(at.X + spareX / 2, at.Y + spareY / 2);
        }
        Size full = frame["sourceSize"] is { } source ? SizeOf(source) : size;
        return cutter.Make(
            frame,
            image,
            full,
            (x, y) => picture.Contains(x, y) ? new Point(at.X + x - picture.X, at.Y + y - picture.Y) : null);
    }

    private AnimationClip ReadTag(Node tag)
    {
        int first = tag.Require("from").Whole(0, _frames.Count - 1);
        int length = tag.Require("to").Whole(first, _frames.Count - 1) - first + 1;
        (bool backward, bool bounces) = tag.String("direction") switch
        {
            null or "forward" => (false, false),
            "reverse" => (true, false),
            "pingpong" => (false, length > 1),
            "pingpong_reverse" => (true, length > 1),
            string other => throw tag.Error(
                $"the direction {AssetStream.Quote(other)} is unknown. Use forward, reverse or pingpong."),
        };

        // Aseprite counts each way of a ping-pong as one repeat, and shows the frame at a turn once.
        int repeats = tag["repeat"]?.Whole(0, ushort.MaxValue) ?? 0;
        int period = bounces ? 2 * (length - 1) : length;
        long steps = bounces && repeats > 0 ? length + (repeats - 1L) * (length - 1) : period;
        if ((_steps += steps) > MostSteps)
            throw tag.Error($"its tags show more than the limit of {MostSteps} frames. Use fewer repeats.");
        IEnumerable<AnimationFrame> shown = Enumerable
            .Range(0, (int)steps)
            .Select(step => step % period < length ? step % period : period - step % period)
            .Select(index => _frames[first + (backward ? length - 1 - index : index)]);
        return new AnimationClip(tag.String("name") ?? "", new SpriteAnimation(shown))
        {
            PlayCount = bounces ? Math.Min(repeats, 1) : repeats,
        };
    }
}
