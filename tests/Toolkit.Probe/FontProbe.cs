using Toolkit.Core;
using Toolkit.Fonts;

namespace Toolkit.Probe;

/// <summary>Loads large outline fonts again and again, as hot reloads do. Only the resident size shows what Skia keeps.</summary>
public static class FontProbe
{
    public const int Loads = 30;

    private const int FileBytes = 4 << 20;

    /// <summary>By how many times the file's size the process has grown.</summary>
    public static long CopiesKept()
    {
        byte[] file = new byte[FileBytes];
        EmbeddedFonts.Bytes("numerals.ttf").CopyTo(file, 0);
        byte[] other = [.. file];
        Use(file);
        long before = Environment.WorkingSet;
        for (int load = 0; load < Loads; load++)
        {
            // One file is drawn with, which leaves it in the cache of shaped text. The other is new each time, and only opened.
            Use(file);
            other[^1]++;
            Open(other);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        return (Environment.WorkingSet - before) / FileBytes;
    }

    private static void Use(byte[] file) => new Canvas(new Surface(32, 16), 16).DrawText("42", 0, 0, Open(file));

    private static Font Open(byte[] file) => new("padded", new OutlineSource(file, "padded", size: 12));
}
