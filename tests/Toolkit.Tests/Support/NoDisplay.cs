namespace Toolkit.Tests.Support;

/// <summary>A display that drops its frames, for tests of what a screen alone allocates.</summary>
internal sealed class NoDisplay(int levels) : IDisplay
{
    public Size Size => new(128, 64);

    public int Levels => levels;

    public void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation) { }
}
