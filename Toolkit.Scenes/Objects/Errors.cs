using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

internal static class Errors
{
    public static InvalidOperationException NoOwner(ISceneComponent component) =>
        new(
            $"This {component.GetType().Name} has no GameObject yet. Add it to one first; a script can use its object from Awake on.");

    public static InvalidOperationException SecondOwner(ISceneComponent component, GameObject owner) =>
        new($"This {component.GetType().Name} already belongs to {owner}. Create one for each object.");

    public static Vector2 NotNaN(Vector2 value, [CallerMemberName] string name = "") =>
        float.IsNaN(value.X) || float.IsNaN(value.Y)
            ? throw new ArgumentOutOfRangeException(name, $"{name} has {value}. Use numbers.")
            : value;

    /// <summary>The value, if it lies in a range. NaN does not.</summary>
    public static T InRange<T>(T value, T min, T max, [CallerMemberName] string name = "")
        where T : INumber<T> =>
        value >= min && value <= max
            ? value
            : throw new ArgumentOutOfRangeException(name, $"{name} is {value}. Use {min} to {max}.");
}
