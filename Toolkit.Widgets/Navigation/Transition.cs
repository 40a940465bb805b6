namespace Toolkit.Widgets;

/// <summary>How one page gives way to another.</summary>
public enum Transition
{
    /// <summary>The new page pushes the old one aside.</summary>
    Slide,

    /// <summary>The old page fades out, and the new one in. A 1-bit panel would show that as noise, so there it is a <see cref="Wipe"/>.</summary>
    Fade,

    /// <summary>At once.</summary>
    None,

    /// <summary>An edge crosses the page, with the new one behind it. Nothing moves, so it sends the fewest bytes.</summary>
    Wipe,
}
