namespace Toolkit.Devices;

/// <summary>The hardware interfaces that a module brings out.</summary>
[Flags]
public enum BusKinds
{
    /// <summary>I2C.</summary>
    I2c = 1,

    /// <summary>4-wire SPI.</summary>
    Spi = 2,

    /// <summary>The 8080 and 6800 parallel buses.</summary>
    Parallel = 4,
}
