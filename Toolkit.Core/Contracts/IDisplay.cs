namespace Toolkit.Core;

/// <summary>Something that shows frames. Widgets draw to this, and device drivers implement it.</summary>
public interface IDisplay
{
    /// <summary>The size that programs draw in, after any rotation.</summary>
    Size Size { get; }

    /// <summary>The gray levels that it shows: 2 on a 1-bit panel, 16 on a 4-bit one.</summary>
    int Levels { get; }

    /// <summary>The record of each pixel's lit time, if the display keeps one.</summary>
    WearLedger? Wear => null;

    /// <summary>
    /// The parts of the picture that gaps in the glass divide, from the top left. Shifts and rolls keep to each.
    /// Glass of one piece has none.
    /// </summary>
    IReadOnlyList<Rect> Bands => [];

    /// <summary>Takes a frame. It must not wait for a bus, and must not keep the surface after it returns.</summary>
    /// <param name="frame">The whole picture, of the display's <see cref="Size"/>.</param>
    /// <param name="damage">Rectangles that hold every pixel changed since the last call.</param>
    /// <param name="presentation">How to show the picture.</param>
    void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation);
}
