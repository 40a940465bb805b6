namespace Toolkit.Core;

/// <summary>Which parts of a picture light the panel.</summary>
public enum Lighting
{
    /// <summary>The bright parts, as in a viewer with a black background.</summary>
    Light,

    /// <summary>The opaque parts, whatever their colour.</summary>
    Alpha,

    /// <summary>
    /// The dark parts. What is transparent stays so, except round a picture with no dark part, where it is lit.
    /// </summary>
    Inverted,

    /// <summary><see cref="Alpha"/> for a dark shape on a transparent ground, as most icons are; otherwise <see cref="Light"/>.</summary>
    Auto,
}
