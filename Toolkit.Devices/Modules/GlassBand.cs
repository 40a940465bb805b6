namespace Toolkit.Devices;

/// <summary>A strip of the glass with a colour of its own and a gap beside it, such as the yellow top of a yellow and blue panel.</summary>
/// <param name="Rows">Its height in pixels.</param>
/// <param name="Color">The colour of a lit pixel as 0xRRGGBB, for the simulator and the terminal.</param>
public readonly record struct GlassBand(int Rows, int Color);
