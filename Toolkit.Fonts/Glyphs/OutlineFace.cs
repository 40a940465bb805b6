using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Toolkit.Fonts;

/// <summary>A TTF or OTF file, which all of its sizes share.</summary>
internal sealed class OutlineFace
{
    private readonly Lazy<Shaper?> _shaper;

    public OutlineFace(ReadOnlySpan<byte> file, string name)
    {
        SfntReader.CheckWhole(file, name);
        SKData data = SKData.CreateCopy(file);
        Typeface = SKTypeface.FromData(data) is { GlyphCount: > 0 } typeface ? typeface : throw SfntReader.Damaged(name);
        HasColor = SfntReader.HasColor(Typeface);
        HasShapingRules = SfntReader.HasShapingRules(Typeface);
        _shaper = new Lazy<Shaper?>(() => HasShapingRules ? TryOpenShaper(data) : null);
    }

    public SKTypeface Typeface { get; }

    public bool HasColor { get; }

    public bool HasShapingRules { get; }

    /// <summary>Reading this loads HarfBuzz. It is null for a face with no rules, or where HarfBuzz is not deployed.</summary>
    public Shaper? Shaper => _shaper.Value;

    private static Shaper? TryOpenShaper(SKData data)
    {
        try
        {
            return OpenShaper(data);
        }
        catch (Exception error) when (error is DllNotFoundException or FileNotFoundException or TypeInitializationException)
        {
            return null;
        }
    }

    /// <summary>Kept apart so that a missing assembly fails inside the caller's try.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Shaper OpenShaper(SKData data) => new(data);
}
