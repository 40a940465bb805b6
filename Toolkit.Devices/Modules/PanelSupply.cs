namespace Toolkit.Devices;

/// <summary>Where the panel's high voltage comes from.</summary>
public enum PanelSupply
{
    /// <summary>As the module's initialisation has it.</summary>
    Default,

    /// <summary>From outside, with the chip's own converter off.</summary>
    External,

    /// <summary>From the chip's converter. On the SSD1306 and SSD1315 that is 7.5 V, which is safe on 3.3 V boards.</summary>
    Pump,

    /// <summary>The SSD1315's pump at 8.5 V. It needs VBAT of 3.6 V or more.</summary>
    Pump8V5,

    /// <summary>The SSD1315's pump at 9 V. It needs VBAT of 3.8 V or more.</summary>
    Pump9V,
}
