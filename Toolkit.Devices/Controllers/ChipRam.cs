namespace Toolkit.Devices;

/// <summary>How a chip's RAM is laid out, which is also what its start line moves.</summary>
internal enum RamKind
{
    /// <summary>Bytes of 8 rows. The start line moves by rows, so by bits.</summary>
    Pages,

    /// <summary>Bytes of 8 rows, but the start line moves by columns (SH1107).</summary>
    TransposedPages,

    /// <summary>Rows of nibbles.</summary>
    Nibbles,
}

/// <summary>The shape of a controller's RAM. <see cref="Chip"/> explains the figures.</summary>
internal readonly record struct ChipRam(RamKind Kind, int Columns, int Rows, int Lines, int Segments, int Levels)
{
    public static ChipRam Pages(int columns, int pages) =>
        new(RamKind.Pages, columns, pages, Lines: 8 * pages, Segments: columns, Levels: 2);

    public static ChipRam TransposedPages(int columns, int pages) =>
        new(RamKind.TransposedPages, columns, pages, Lines: columns, Segments: 8 * pages, Levels: 2);

    public static ChipRam Nibbles(int width, int height) =>
        new(RamKind.Nibbles, width / 2, height, Lines: height, Segments: width, Levels: 16);
}
