using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Scenes;

/// <summary>Lets a vector be scaled by a double, as in <c>Transform.Up * 30 * Time.DeltaTime</c>.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The analyzer takes two extension blocks for members of one name.")]
public static class VectorOperators
{
    extension(Vector2)
    {
        /// <summary>Scales a vector.</summary>
        public static Vector2 operator *(Vector2 vector, double factor) => vector * (float)factor;
    }

    extension(Vector3)
    {
        /// <summary>Scales a vector.</summary>
        public static Vector3 operator *(Vector3 vector, double factor) => vector * (float)factor;
    }
}
