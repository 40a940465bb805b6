using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Skia;
using Color = System.Drawing.Color;

namespace Toolkit.Markup;

/// <summary>An SVG drawing, which gives a sharp sprite at any size. It runs no script, and loads no outside file or address.</summary>
public sealed partial class SvgImage
{
    private const string HardEdges = "* { shape-rendering: crispEdges !important }";

    /// <summary>Skia flattens hard-edged curves so coarsely that thin rings break, so they are drawn larger and sampled.</summary>
    private const int Oversampling = 5;
    private const int LongestOversampledSide = 1280;

    private readonly string _name;
    private readonly string _text;
    private readonly Color _currentColor;

    private SvgImage(string name, XElement root)
    {
        _name = name;
        Warnings = SvgScreening.Screen(root, name);
        _text = root.ToString(SaveOptions.DisableFormatting);
        _currentColor = root.DescendantsAndSelf().Any(PaintsWhite) ? Color.Black : Color.White;
    }

    /// <summary>What the drawing has that is left out of it, a sentence each: text, and references to other files.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Loads an SVG file, gzipped or not.</summary>
    /// <exception cref="AssetException">The file is missing, damaged, not an SVG or past a limit.</exception>
    public static SvgImage Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Load(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new AssetException(path, "no such file. Check the path.", inner: error);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException and not AssetException)
        {
            throw new AssetException(path, $"cannot be read ({error.Message}). Check that it is a file, and its permissions.", inner: error);
        }
    }

    /// <summary>Loads an SVG from a stream, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not an SVG or past a limit.</exception>
    public static SvgImage Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new SvgImage(name, SvgReader.Read(stream, name));
    }

    /// <summary>Draws the largest picture that fits a box and keeps the shape.</summary>
    /// <remarks><c>currentColor</c> is white, or black in a drawing that has white of its own.</remarks>
    /// <param name="fit">The box, from 1 to <see cref="Surface.MaxSide"/> pixels each way.</param>
    /// <param name="levels">The panel's levels. Edges are hard at 2, and smooth at more.</param>
    /// <param name="lighting">Which parts are lit. By default a black icon is, from its alpha.</param>
    /// <exception cref="AssetException">The drawing has no size, or holds a value that cannot be drawn.</exception>
    public Sprite ToSprite(Size fit, int levels, Lighting lighting = Lighting.Auto)
    {
        if (fit.Width is < 1 or > Surface.MaxSide || fit.Height is < 1 or > Surface.MaxSide)
            throw new ArgumentOutOfRangeException(nameof(fit), $"A drawing cannot fit {fit}. Use 1 to {Surface.MaxSide} pixels each way.");
        using var svg = new SKSvg();
        SKPicture picture = Record(svg, hardEdges: levels <= 2);
        SKRect box = picture.CullRect;
        float scale = Math.Min(fit.Width / box.Width, fit.Height / box.Height);
        var size = new Size(Pixels(box.Width * scale, fit.Width), Pixels(box.Height * scale, fit.Height));
        bool oversamples = levels <= 2 && Math.Max(size.Width, size.Height) * Oversampling <= LongestOversampledSide;
        return Draw(picture, size, oversamples ? Oversampling : 1).WithLighting(lighting);

        static int Pixels(float length, int most) => (int)Math.Clamp(Math.Round(length), 1, most);
    }

    private static Sprite Draw(SKPicture picture, Size size, int oversampling)
    {
        using var bitmap = new SKBitmap(size.Width * oversampling, size.Height * oversampling, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        SKRect box = picture.CullRect;
        canvas.Clear();
        canvas.Scale(bitmap.Width / box.Width, bitmap.Height / box.Height);
        canvas.Translate(-box.Left, -box.Top);
        canvas.DrawPicture(picture);

        var straight = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        using SKBitmap centres = bitmap.Resize(straight, new SKSamplingOptions(SKFilterMode.Nearest));
        return Sprite.FromRgba(size, centres.GetPixelSpan());
    }

    private SKPicture Record(SKSvg svg, bool hardEdges)
    {
        // Screening has removed the references in attributes. This policy also stops those in style sheets.
        var policy = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        svg.Settings.EnableBrokenImagePlaceholders = false;
        SKPicture? picture;
        try
        {
            using var text = new MemoryStream(Encoding.UTF8.GetBytes(_text));
            picture = svg.Load(text, new SvgParameters(null, hardEdges ? HardEdges : null, _currentColor, policy));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no exception of its own: a wrong value throws whatever its parser meets.
            throw new AssetException(_name, $"the SVG cannot be drawn ({error.Message}). Export it again as plain SVG.", inner: error);
        }
        return picture is { CullRect: { Width: > 0 and < float.PositiveInfinity, Height: > 0 and < float.PositiveInfinity } }
            ? picture
            : throw new AssetException(_name, "the SVG has no size. Give its svg element a viewBox, such as \"0 0 24 24\".");
    }

    /// <summary>The white of a mask or a clip is never seen.</summary>
    private static bool PaintsWhite(XElement element) =>
        WhitePaint().IsMatch(element.Name.LocalName == "style" ? element.Value : string.Join(' ', element.Attributes()))
        && !element.AncestorsAndSelf().Any(owner => owner.Name.LocalName is "mask" or "clipPath");

    [GeneratedRegex("""(fill|stroke)(="|: ?)(white|#fff|#ffffff)\b""", RegexOptions.IgnoreCase)]
    private static partial Regex WhitePaint();
}
