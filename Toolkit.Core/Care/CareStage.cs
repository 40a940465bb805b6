namespace Toolkit.Core;

/// <summary>How far a panel has gone towards sleep.</summary>
public enum CareStage
{
    /// <summary>Showing the picture at the chosen brightness.</summary>
    Awake,

    /// <summary>Showing the picture at standby contrast.</summary>
    Dimmed,

    /// <summary>Showing the screensaver at standby contrast.</summary>
    Screensaver,

    /// <summary>Off: nothing is drawn or sent.</summary>
    Asleep,
}
