namespace Toolkit.Core;

/// <summary>Where something sits along one axis of the room that it has.</summary>
public enum Alignment
{
    /// <summary>At the left or top.</summary>
    Start,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right or bottom.</summary>
    End,

    /// <summary>Across all of the room. Text, which cannot stretch, sits at the start.</summary>
    Stretch,
}

internal static class AlignmentExtensions
{
    /// <summary>How many of the <paramref name="spare"/> pixels go in front.</summary>
    public static int Lead(this Alignment alignment, int spare) =>
        alignment switch
        {
            Alignment.Center => spare / 2,
            Alignment.End => spare,
            _ => 0,
        };
}
