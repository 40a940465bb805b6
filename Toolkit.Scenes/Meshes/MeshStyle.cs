namespace Toolkit.Scenes;

/// <summary>How a <see cref="MeshRenderer"/> draws.</summary>
public enum MeshStyle
{
    /// <summary>Each face in one shade.</summary>
    Flat,

    /// <summary>Shaded across faces that curve into each other. Sharp edges stay sharp.</summary>
    Smooth,

    /// <summary>Dimly shaded, with lit lines on its silhouette and sharp edges. This reads best at 1 bit.</summary>
    Outlined,

    /// <summary>Unlit faces with lit edges, so hidden lines do not show.</summary>
    Wireframe,
}
