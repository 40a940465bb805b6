using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Toolkit.Fonts;

/// <summary>A TTF or OTF file, which all of its sizes share.</summary>
internal sealed class OutlineFace
{
    private static readonly List<WeakReference<OutlineFace>> InUse = [];

    private readonly SKData _file;
    private readonly Lazy<Shaper?> _shaper;

    private OutlineFace(ReadOnlySpan<byte> file, string name)
    {
        SfntReader.CheckWhole(file, name);
        _file = SKData.CreateCopy(file);
        Typeface = SKTypeface.FromData(_file) is { GlyphCount: > 0 } typeface ? typeface : throw SfntReader.Damaged(name);
        HasColor = SfntReader.HasColor(Typeface);
        HasShapingRules = SfntReader.HasShapingRules(Typeface);
        _shaper = new Lazy<Shaper?>(() => HasShapingRules ? TryOpenShaper(_file) : null);
    }

    /// <summary>
    /// Skia's glyph cache holds on to the whole file, and counts only the glyphs towards its limit. Emptying it costs the other
    /// faces little, since each font caches its own glyphs.
    /// </summary>
    ~OutlineFace()
    {
        // With no typeface, Skia may not even be deployed.
        if (Typeface is not null)
            SKGraphics.PurgeFontCache();
    }

    public SKTypeface Typeface { get; }

    public bool HasColor { get; }

    public bool HasShapingRules { get; }

    /// <summary>Reading this loads HarfBuzz. It is null for a face with no rules, or where HarfBuzz is not deployed.</summary>
    public Shaper? Shaper => _shaper.Value;

    /// <summary>
    /// A file that is in use is not copied again. Fonts linger in the caches of shaped text, so a program that loads one
    /// at each reload would otherwise hold dozens of copies.
    /// </summary>
    public static OutlineFace Of(ReadOnlySpan<byte> file, string name)
    {
        lock (InUse)
        {
            InUse.RemoveAll(static entry => !entry.TryGetTarget(out _));
            foreach (WeakReference<OutlineFace> entry in InUse)
            {
                if (entry.TryGetTarget(out OutlineFace? known) && known._file.AsSpan().SequenceEqual(file))
                    return known;
            }
            var face = new OutlineFace(file, name);
            InUse.Add(new WeakReference<OutlineFace>(face));
            return face;
        }
    }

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
