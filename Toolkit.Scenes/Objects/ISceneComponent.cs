namespace Toolkit.Scenes;

/// <summary>
/// A part of a <see cref="Scenes.GameObject"/>: a built-in <see cref="Component"/>, or your
/// <see cref="SceneBehaviour"/>.
/// </summary>
public interface ISceneComponent
{
    /// <summary>The object that it belongs to.</summary>
    GameObject GameObject { get; }

    /// <summary>Whether it is switched on.</summary>
    bool Enabled { get; set; }

    internal void BindTo(GameObject owner);
}
