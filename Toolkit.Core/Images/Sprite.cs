using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>An unchanging picture in linear light, with optional transparency. Any thread may use it.</summary>
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads with options rank lower, so no older call changes.")]
public sealed class Sprite
{
    internal Sprite(Mask light, Mask? alpha) => (Light, Alpha) = (light, alpha);

    /// <summary>Pixels across.</summary>
    public int Width => Light.Width;

    /// <summary>Pixels down.</summary>
    public int Height => Light.Height;

    /// <summary>The width and height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>Already multiplied by the alpha, so it is also the picture over an unlit panel.</summary>
    internal Mask Light { get; }

    internal Mask? Alpha { get; }

    /// <summary>The shape that the sprite has as an icon: its light, or the alpha of a dark one.</summary>
    internal Mask Stencil => field ??= WithLighting(Lighting.Auto).Light;

    /// <summary>The light of one pixel over an unlit background.</summary>
    public byte this[int x, int y] => Light.Row(y)[x];

    /// <summary>How opaque one pixel is, from 0 (transparent) to 255.</summary>
    public byte GetAlpha(int x, int y)
    {
        if (!new Rect(Size).Contains(x, y))
            throw new ArgumentOutOfRangeException(nameof(x), $"{x},{y} is not inside the {Size} sprite.");
        return Alpha?.Row(y)[x] ?? byte.MaxValue;
    }

    /// <summary>
    /// Loads a PNG, JPEG, BMP, WebP, GIF, PBM, PGM, PPM, XBM or C array. The content decides the format. An animation gives its first frame.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="fit">A box to scale the image into, as <see cref="Fit"/> does. For a photo this saves time and memory.</param>
    /// <exception cref="AssetException">The file is missing, damaged, not an image or past a limit.</exception>
    public static Sprite Load(string path, Size? fit = null) => Load(path, new ImageOptions { Fit = fit });

    /// <summary>Loads an image from a stream, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not an image or past a limit.</exception>
    public static Sprite Load(Stream stream, string name, Size? fit = null) => Load(stream, name, new ImageOptions { Fit = fit });

    /// <summary>Loads an image, with options.</summary>
    /// <exception cref="AssetException">The file is missing, damaged, not an image or past a limit.</exception>
    [OverloadResolutionPriority(-1)]
    public static Sprite Load(string path, ImageOptions options) => AssetFile.Open(path, stream => Load(stream, path, options));

    /// <summary>Loads an image from a stream, which stays open, with options.</summary>
    /// <exception cref="AssetException">The data is damaged, not an image or past a limit.</exception>
    [OverloadResolutionPriority(-1)]
    public static Sprite Load(Stream stream, string name, ImageOptions options)
    {
        Sprite sprite = ImageDecoder.Decode(stream, name, options, firstOnly: true).Frames[0].Sprite;
        return options.Fit is { } box && Resampler.Enlarges(sprite.Size, box) ? sprite.Fit(box) : sprite;
    }

    /// <summary>Converts colour pixels to linear light, as loading a file does.</summary>
    /// <param name="size">From 1 to <see cref="Surface.MaxSide"/> pixels each way.</param>
    /// <param name="rgba">Row by row, four bytes each: red, green and blue in sRGB, then an alpha that they are not multiplied by.</param>
    public static Sprite FromRgba(Size size, ReadOnlySpan<byte> rgba)
    {
        CheckPixels(size, rgba, RgbaRows.PixelBytes, nameof(rgba));
        return RgbaRows.ToSprite(rgba, size, size, opaque: false);
    }

    /// <summary>Copies pixels, row by row, as the indexer and <see cref="GetAlpha"/> give them.</summary>
    /// <param name="size">From 1 to <see cref="Surface.MaxSide"/> pixels each way.</param>
    /// <param name="light">The light of each pixel over an unlit background. More than its alpha counts as its alpha.</param>
    /// <param name="alpha">How opaque each pixel is. Empty makes all of them opaque.</param>
    public static Sprite FromPixels(Size size, ReadOnlySpan<byte> light, ReadOnlySpan<byte> alpha)
    {
        CheckPixels(size, light, 1, nameof(light));
        byte[] lights = Mask.Allocate(size.Width, size.Height);
        light.CopyTo(lights);
        if (alpha.IsEmpty)
            return new Sprite(new Mask(size.Width, size.Height, lights), null);

        CheckPixels(size, alpha, 1, nameof(alpha));
        byte[] alphas = Mask.Allocate(size.Width, size.Height);
        alpha.CopyTo(alphas);
        for (int i = 0; i < alpha.Length; i++)
            lights[i] = Math.Min(lights[i], alpha[i]);
        return new Sprite(new Mask(size.Width, size.Height, lights), new Mask(size.Width, size.Height, alphas));
    }

    /// <summary>Copies a surface. The sprite is opaque.</summary>
    public static Sprite FromSurface(Surface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        byte[] light = Mask.Allocate(surface.Width, surface.Height);
        surface.Pixels.CopyTo(light);
        return new Sprite(new Mask(surface.Width, surface.Height, light), null);
    }

    /// <summary>Makes a sprite from lines of text: <c>#</c> is lit, <c>+</c> half lit, <c>-</c> unlit, and <c>.</c> or a space transparent.</summary>
    public static Sprite FromAscii(string art)
    {
        ArgumentException.ThrowIfNullOrEmpty(art);
        string[] lines = art.ReplaceLineEndings("\n").Split('\n');
        int width = lines.Max(line => line.Length);
        if (width is 0 or > Surface.MaxSide || lines.Length > Surface.MaxSide)
            throw new ArgumentException($"Use 1 to {Surface.MaxSide} characters each way.", nameof(art));
        byte[] light = Mask.Allocate(width, lines.Length),
            alpha = Mask.Allocate(width, lines.Length);
        for (int y = 0; y < lines.Length; y++)
        {
            for (int x = 0; x < lines[y].Length; x++)
            {
                (light[y * width + x], alpha[y * width + x]) = lines[y][x] switch
                {
                    '#' => ((byte)255, (byte)255),
                    '+' => ((byte)128, (byte)255),
                    '-' => ((byte)0, (byte)255),
                    '.' or ' ' => ((byte)0, (byte)0),
                    char other => throw new ArgumentException($"Line {y + 1} has '{other}'. Use only # + - . and spaces.", nameof(art)),
                };
            }
        }
        return new Sprite(new Mask(width, lines.Length, light), new Mask(width, lines.Length, alpha));
    }

    /// <summary>A part of the sprite.</summary>
    public Sprite Crop(Rect part) =>
        !part.IsEmpty && part.Intersect(new Rect(Size)) == part
            ? new Sprite(Light.Crop(part), Alpha?.Crop(part))
            : throw new ArgumentOutOfRangeException(nameof(part), $"{part} is not inside the {Size} sprite.");

    /// <summary>Cuts a sprite sheet into cells, row by row.</summary>
    public IReadOnlyList<Sprite> Split(Size cell)
    {
        if (cell.Width < 1 || cell.Height < 1 || Width % cell.Width != 0 || Height % cell.Height != 0)
        {
            throw new ArgumentException($"A {Size} sheet is not a whole number of {cell} cells.", nameof(cell));
        }
        int columns = Width / cell.Width;
        return
        [
            .. Enumerable
                .Range(0, columns * (Height / cell.Height))
                .Select(i => Crop(new Rect(cell).Offset(i % columns * cell.Width, i / columns * cell.Height))),
        ];
    }

    /// <summary>The largest copy that fits a box and keeps the shape: averaged by area when smaller, by whole pixels when larger.</summary>
    public Sprite Fit(Size box)
    {
        Size size = Resampler.FitSize(Size, box);
        if (size == Size)
            return this;
        if (size.Width > Width)
            return new Sprite(Light.Enlarge(size.Width / Width), Alpha?.Enlarge(size.Width / Width));
        var resampler = new Resampler(Size, size);
        ushort[] light = new ushort[Width],
            alpha = new ushort[Width];
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
                (light[x], alpha[x]) = ((ushort)(257 * this[x, y]), (ushort)(257 * (Alpha?.Row(y)[x] ?? 255)));
            resampler.AddRow(light, alpha);
        }
        return resampler.ToSprite();
    }

    /// <summary>A copy that is lit where the choice says, or this sprite when that changes nothing.</summary>
    public Sprite WithLighting(Lighting lighting) => Relighter.For(lighting, [this])?.Invoke(this) ?? this;

    /// <summary>A copy that holds only a panel's levels, by error diffusion. The display's own dither then leaves it untouched.</summary>
    /// <param name="levels">The panel's levels: 2 or 16.</param>
    /// <param name="method">How the error spreads.</param>
    public Sprite Diffuse(int levels, ErrorDiffusion method = ErrorDiffusion.FloydSteinberg)
    {
        if (levels is < 2 or > 256)
            throw new ArgumentOutOfRangeException(nameof(levels), $"{levels} levels cannot be made. Use 2 to 256.");
        return ErrorDiffuser.Apply(this, levels, method);
    }

    private static void CheckPixels(Size size, ReadOnlySpan<byte> pixels, int pixelBytes, string name)
    {
        if (size.Width is < 1 or > Surface.MaxSide || size.Height is < 1 or > Surface.MaxSide)
            throw new ArgumentOutOfRangeException(nameof(size), $"A sprite cannot be {size}. Use 1 to {Surface.MaxSide} pixels each way.");
        int needed = size.Width * size.Height * pixelBytes;
        if (pixels.Length != needed)
            throw new ArgumentException($"{size} pixels take {needed} bytes, not {pixels.Length}.", name);
    }
}
