namespace Toolkit.Devices;

/// <summary>The driver chips that the toolkit speaks to.</summary>
public enum OledController
{
    /// <summary>132x64, 1 bit.</summary>
    Sh1106,

    /// <summary>128x128, 1 bit.</summary>
    Sh1107,

    /// <summary>128x64, 1 bit.</summary>
    Ssd1306,

    /// <summary>128x64, 1 bit, external supply.</summary>
    Ssd1309,

    /// <summary>128x64, 1 bit.</summary>
    Ssd1315,

    /// <summary>480x128, 4 bits, no I2C.</summary>
    Ssd1322,

    /// <summary>256x32, 4 bits.</summary>
    Ssd1326,

    /// <summary>128x128, 4 bits.</summary>
    Ssd1327,
}
