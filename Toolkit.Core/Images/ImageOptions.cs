namespace Toolkit.Core;

/// <summary>How an image file is loaded.</summary>
public sealed record ImageOptions
{
    /// <summary>A box to scale the image into, as <see cref="Sprite.Fit"/> does. For a photo this saves time and memory.</summary>
    public Size? Fit { get; init; }

    /// <summary>Which parts of the image are lit. An animation is judged as a whole, so its frames agree.</summary>
    public Lighting Lighting { get; init; }

    /// <summary>The order of the bits in a C array. Without it, only an array named <c>*_bits</c> is read, as XBM.</summary>
    public BitOrder? BitOrder { get; init; }

    /// <summary>The size of the picture in a C array whose file does not give it.</summary>
    public Size? ArraySize { get; init; }

    /// <summary>The bytes that decoding and its result may need. The default, 200 MB, suits a board with 512 MB.</summary>
    public long MemoryLimit
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), $"The memory limit is {value}. Use 1 or more.");
    } = 200 << 20;
}
