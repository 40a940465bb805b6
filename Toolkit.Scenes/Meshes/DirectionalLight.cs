namespace Toolkit.Scenes;

/// <summary>A scene's light, which comes from far away. It casts no shadows.</summary>
public sealed class DirectionalLight
{
    private readonly World _world;
    private bool _changed;

    internal DirectionalLight(World world) => _world = world;

    /// <summary>The way it shines. By default it comes from above, left of and behind a default camera.</summary>
    public Vector3 Direction { get; set => Set(ref field, value); } = new(0.45f, -0.65f, 0.6f);

    /// <summary>The light of a face that looks straight at it, from 0 to 1.</summary>
    public double Intensity { get; set => Set(ref field, Errors.InRange(value, 0, 1)); } = 1;

    /// <summary>
    /// The light of a face in shadow, from 0 to 1. Some is needed to tell such a face from the background.
    /// </summary>
    public double Ambient { get; set => Set(ref field, Errors.InRange(value, 0, 1)); } = 0.07;

    internal bool TakeChange()
    {
        bool changed = _changed;
        _changed = false;
        return changed;
    }

    private void Set<T>(ref T field, T value)
    {
        _world.Wake();
        _changed |= !EqualityComparer<T>.Default.Equals(field, value);
        field = value;
    }
}
