using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Probe;

/// <summary>One of the soak's checks has failed.</summary>
internal sealed class SoakFailure(string message) : Exception(message)
{
    public static void Unless([DoesNotReturnIf(false)] bool holds, string message)
    {
        if (!holds)
            throw new SoakFailure(message);
    }
}
