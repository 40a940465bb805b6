namespace Toolkit.Core;

/// <summary>The order in which a C array holds a picture's pixels. A set bit is lit.</summary>
public enum BitOrder
{
    /// <summary>Rows, with the leftmost pixel in the low bit, as for U8g2's <c>drawXBM</c>.</summary>
    Xbm,

    /// <summary>Rows, with the leftmost pixel in the high bit, as for Adafruit's <c>drawBitmap</c> and from image2cpp.</summary>
    Rows,

    /// <summary>Bands of 8 rows, a byte a column with the top pixel in the low bit, as from LCD Assistant.</summary>
    Pages,
}
