namespace Toolkit.Core;

/// <summary>An extent in whole pixels.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
public readonly record struct Size(int Width, int Height)
{
    /// <summary>The size as in <c>128x64</c>.</summary>
    public override string ToString() => $"{Width}x{Height}";
}
