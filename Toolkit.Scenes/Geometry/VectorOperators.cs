using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Scenes;

/// <summary>
/// Times and tweened values are doubles, and vectors hold floats. These operators join the two with no cast, as in
/// <c>Transform.Up * 30 * Time.DeltaTime</c>.
/// </summary>
[SuppressMessage("Naming", "CA1708", Justification = "The analyzer takes two extension blocks for members of one name.")]
public static class VectorOperators
{
    extension(Vector2)
    {
        /// <summary>Scales a vector.</summary>
        public static Vector2 operator *(Vector2 vector, double factor) => vector * (float)factor;

        /// <summary>Scales a vector.</summary>
        public static Vector2 operator *(double factor, Vector2 vector) => vector * (float)factor;

        /// <summary>Divides a vector.</summary>
        public static Vector2 operator /(Vector2 vector, double divisor) => vector / (float)divisor;
    }

    extension(Vector3)
    {
        /// <summary>Scales a vector.</summary>
        public static Vector3 operator *(Vector3 vector, double factor) => vector * (float)factor;

        /// <summary>Scales a vector.</summary>
        public static Vector3 operator *(double factor, Vector3 vector) => vector * (float)factor;

        /// <summary>Divides a vector.</summary>
        public static Vector3 operator /(Vector3 vector, double divisor) => vector / (float)divisor;
    }
}
