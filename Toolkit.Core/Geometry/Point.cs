namespace Toolkit.Core;

/// <summary>A position or an offset in whole pixels.</summary>
/// <param name="X">Pixels to the right.</param>
/// <param name="Y">Pixels down.</param>
public readonly record struct Point(int X, int Y);
