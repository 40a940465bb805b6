namespace Toolkit.Core;

/// <summary>One file being decoded: its bytes, what is wanted of it, and the limits. docs/files.md states those.</summary>
internal sealed class ImageJob
{
    /// <summary>Past this, a picture is decoded by rows where its format allows, and a JPEG or WebP at a fraction of its size.</summary>
    public const int LargePixels = 4_000_000;

    public const int MaxFrames = 100_000;

    private const int MaxSide = 65_535;

    // Decoding by rows needs little memory, so these two bound its time.
    private const int MaxMegapixels = 250;
    private const int MaxAnimationMegapixels = 1000;

    /// <summary>A frame's objects, here and in Skia.</summary>
    private const int FrameOverhead = 512;

    /// <summary>A pipe's buffer is copied as it grows, and text is copied as it is parsed.</summary>
    private const int CopiesWhileReading = 3;

    /// <summary>The bytes of the file that are held in memory.</summary>
    private long _held;

    public ImageJob(Stream stream, string name, ImageOptions options, bool firstOnly)
    {
        Name = name;
        Options = options;
        FirstOnly = firstOnly;
        if (stream is FileStream or MemoryStream && stream is { CanSeek: true, Position: 0 })
        {
            Stream = stream;
            return;
        }
        ArraySegment<byte> bytes = Hold(stream, stream.CanSeek ? 1 : CopiesWhileReading);
        Stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
    }

    /// <summary>The file, from position 0. It can seek.</summary>
    public Stream Stream { get; }

    public string Name { get; }

    public ImageOptions Options { get; }

    public bool FirstOnly { get; }

    public ReadOnlySpan<byte> ReadText() => TextBytes.ToUtf8(Hold(Stream, CopiesWhileReading));

    public Size CheckSize(long width, long height)
    {
        if (width < 1 || height < 1)
            throw Error($"the image is {width}x{height}, which holds no pixel. Export it again.");
        if (width > MaxSide || height > MaxSide || width * height > MaxMegapixels * 1_000_000L)
            throw Error($"the image is {width}x{height}, past the limit of {MaxMegapixels} megapixels and {MaxSide} a side. Scale it down first.");
        return new Size((int)width, (int)height);
    }

    public void CheckFrames(Size size, long frames)
    {
        if (frames > MaxFrames || frames * new Rect(size).Area > MaxAnimationMegapixels * 1_000_000L)
        {
            throw Error(
                $"{frames} frames of {size} are past the limit of {MaxFrames} frames and {MaxAnimationMegapixels} megapixels in all. "
                    + "Shorten it or scale it down."
            );
        }
    }

    /// <summary>The size to decode to. Enlarging comes afterwards.</summary>
    /// <param name="size">The size in the file.</param>
    /// <param name="turned">Whether the picture is then turned on its side.</param>
    public Size Reduced(Size size, bool turned = false)
    {
        if (Options.Fit is not { } box)
            return size;
        Size fitted = Resampler.FitSize(size, turned ? new Size(box.Height, box.Width) : box);
        return fitted.Width <= size.Width && fitted.Height <= size.Height ? fitted : size;
    }

    /// <summary>Refuses the file if decoding it would pass the memory limit.</summary>
    /// <param name="what">The file's kind and size, for the message.</param>
    /// <param name="working">The bytes that the decoder needs.</param>
    /// <param name="target">The size of each frame that is kept.</param>
    /// <param name="planes">The bytes a pixel that a frame takes: its light, its alpha, and a turned copy of each.</param>
    /// <param name="frames">How many frames are kept.</param>
    public void Reserve(string what, long working, Size target, int planes, int frames = 1)
    {
        long area = new Rect(target).Area;
        long kept = frames * (area * planes + FrameOverhead) + (Options.Lighting == Lighting.Light ? 0 : area);
        long needed = _held + working + kept;
        if (needed <= Options.MemoryLimit)
            return;
        string remedy = Options.Fit is null && kept > working ? "Load it with a size to fit" : "Scale it down first";
        throw Error(
            $"{what} needs {(needed >> 20) + 1} MB to decode, past the limit of {Options.MemoryLimit >> 20} MB. "
                + $"{remedy}, or raise ImageOptions.MemoryLimit."
        );
    }

    public AssetException Error(string cause, int? line = null) => new(Name, cause, line);

    public AssetException CutShort() => Error("the image is cut short, or damaged. Copy or export it again.");

    public AssetException Damaged() => Error("the image is damaged, or too large for its format's decoder. Copy or export it again.");

    private ArraySegment<byte> Hold(Stream stream, int copies)
    {
        int limit = (int)Math.Min(Options.MemoryLimit / copies, Array.MaxLength - 1);
        ArraySegment<byte> bytes = AssetFile.Read(stream, Name, limit, remedy: "Load it from a file, or raise ImageOptions.MemoryLimit");
        _held += bytes.Count;
        return bytes;
    }
}
