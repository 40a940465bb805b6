namespace Toolkit.Devices;

/// <summary>Tries the two I2C addresses that these panels can have, and no other, since a write can upset another chip.</summary>
/// <param name="Found">Whether a panel answered, or a kernel driver holds one.</param>
/// <param name="Report">A line for each address, and then what to try next.</param>
internal sealed record PanelSearch(bool Found, IReadOnlyList<string> Report)
{
    /// <exception cref="ArgumentException">The bus string is malformed, or is not I2C.</exception>
    /// <exception cref="DisplayException">The bus itself cannot be used.</exception>
    public static PanelSearch Run(string bus)
    {
        var parsed = new BusString(bus);
        if (parsed.Kind != "i2c")
            throw new ArgumentException($"Bus '{bus}': only on I2C does a panel answer. Use --bus i2c:1, or try 'oled test'.");
        return Run(parsed.I2cAt, parsed.WithAddress);
    }

    /// <param name="busAt">Makes the bus to an address.</param>
    /// <param name="spell">The bus string for an address.</param>
    public static PanelSearch Run(Func<int, I2cPanelBus> busAt, Func<int, string> spell)
    {
        List<string> report = [];
        List<int> answering = [];
        bool held = false;
        foreach (int address in (int[])[I2cPanelBus.UsualAddress, I2cPanelBus.OtherAddress])
        {
            I2cPanelBus bus = busAt(address);
            string? holder = bus.Holder();
            held |= holder is not null;
            if (holder is null && bus.Answers())
                answering.Add(address);
            report.Add($"0x{address:x2}: {holder ?? (answering.Contains(address) ? "answers" : "no answer")}");
        }

        report.AddRange(answering.Select(address => $"Next: oled test --module ssd1306-128x64 --bus {spell(address)}"));
        if (answering.Count > 0)
        {
            report.Add("A panel cannot say what it is. If most of the card is noise, try --module sh1106-128x64;");
            report.Add("'oled modules' lists the other sizes.");
        }
        else if (!held)
        {
            report.Add("Check the power, that SDA and SCL are not swapped, and the bus number ('ls /dev/i2c-*').");
            report.Add("A board with a reset pin needs it high: add reset=LINE. One with CS and D/C pins may be set for SPI.");
        }
        return new PanelSearch(held || answering.Count > 0, report);
    }
}
