namespace Toolkit.Tests.Devices;

public class GpioLineTests
{
    private readonly FakeKernel _kernel = new();

    [Theory, Trait(FieldReport, "13 dotnet/iot#2366")]
    [InlineData(4, "pinctrl-rp1", 0)]
    [InlineData(0, "pinctrl-rp1", 10)]
    [InlineData(1, "pinctrl-bcm2711", 0)]
    [InlineData(2, "300b000.pinctrl", 10)]
    public void The_pin_headers_chip_is_found_whatever_its_number(int number, string label, int other)
    {
        _ = new FakeChip(_kernel, other, "gpio-brcmstb@107d508500");
        var header = new FakeChip(_kernel, number, label);

        using var button = new PushButton(17, InputKey.Submit, options: _kernel.Options);

        Assert.Equal([17], header.Holders.Keys);
    }

    [Theory]
    [InlineData("GPIO17", 0, 17)]
    [InlineData("txd1", 0, 14)]
    [InlineData("GPIO14", 0, 14)]
    [InlineData("bcm14", 0, 14)]
    [InlineData(" 22 ", 0, 22)]
    [InlineData("PIN_18", 1, 3)]
    public void A_line_is_found_by_name_on_any_chip(string name, int chip, int line)
    {
        FakeChip[] chips =
        [
            new(_kernel) { Names = { [17] = "GPIO17", [14] = "TXD1" } },
            new(_kernel, 1, "gpio1") { Names = { [3] = "PIN_18", [4] = "GPIO17" } },
        ];

        using var button = new PushButton(name, InputKey.Submit, options: _kernel.Options);

        Assert.Equal([line], chips[chip].Holders.Keys);
    }

    [Theory]
    [Trait(FieldReport, "60 libgpiod 1, lib/iter.c")]
    [Trait(FieldReport, "65 dotnet/iot's libgpiod 2 binding")]
    [InlineData("forbidden", "5", "No permission to open /dev/gpiochip0. Join the gpio group")]
    [InlineData("forbidden", "GPIO5", "No permission to open /dev/gpiochip0. Join the gpio group")]
    [InlineData("no chip", "5", "This machine has no GPIO chip")]
    [InlineData("chip 7", "5", "/dev/gpiochip7 does not exist")]
    [InlineData("label", "5", "No GPIO chip is labelled 'rp1'. Use one of: pinctrl-bcm2711.")]
    [InlineData("old", "5", "Use Linux 5.10 or later, or pass a dotnet/iot GpioController.")]
    [InlineData("", "99", "the chip has 54 lines")]
    [InlineData("", "GPIO99", "the chip has 54 lines")]
    [InlineData("", "BUTTON", "No GPIO line is named 'BUTTON'")]
    [InlineData("", "GPIO6", "GPIO line 6 of gpiochip0 is given twice")]
    [InlineData("", "8", "GPIO line 8 of gpiochip0 is busy: 'spi0 CS0' holds it.")]
    [InlineData("", "FAR", "are on different chips")]
    public void A_line_that_cannot_be_had_gives_one_line_of_cause_and_leaves_nothing_open(string fault, string line, string cause)
    {
        _ = new FakeChip(_kernel) { Holders = { [8] = "spi0 CS0" }, KnowsVersion2 = fault != "old" };
        InputOptions options = _kernel.Options;
        switch (fault)
        {
            case "forbidden":
                _kernel.Refusals["/dev/gpiochip0"] = Errno.Denied;
                break;
            case "no chip":
                _kernel.Devices.Clear();
                break;
            case "chip 7":
                options = options with { Chip = 7 };
                break;
            case "label":
                options = options with { ChipId = GpioId.Parse("rp1") };
                break;
            default:
                _ = new FakeChip(_kernel, 1, "expander") { Names = { [0] = "FAR" } };
                break;
        }

        string message = Assert.Throws<DisplayException>(() => new RotaryKnob("6", line, options: options)).Message;

        Assert.Contains(cause, message);
        Assert.DoesNotContain('\n', message);
        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Theory]
    [InlineData("spi:0.0,dc=GPIO24,reset=bcm25,chip=pinctrl-rp1", null)]
    [InlineData("spi:0.0,dc=PIN_18,chip=/dev/gpiochip4", null)]
    [InlineData("8080:data=4-10/PIN-7,wr=GPIO23,dc=24,cs=GPIO8", null)]
    [InlineData("spi:0.0,dc=-1", "dc= is '-1'. Use a number from 0 to 9999, or a name")]
    [InlineData("spi:0.0,dc=2.5", "dc= is '2.5'")]
    [InlineData("spi:0.0,dc=", "dc= is ''")]
    [InlineData("spi:0.0,dc=a-name-longer-than-any-that-a-line-has", "or a name")]
    public void A_bus_string_takes_names_for_lines_and_chips(string bus, string? cause)
    {
        Exception? error = Record.Exception(() => DisplayBus.Parse(bus, OledModule.FromName("OEL9M1007-Y-E")));

        if (cause is null)
            Assert.Null(error);
        else
            Assert.Contains(cause, Assert.IsType<ArgumentException>(error).Message);
    }

    [Fact, Trait(FieldReport, "65 dotnet/iot's libgpiod 2 binding")]
    public void Reset_opens_high_and_falls_only_for_its_pulse()
    {
        var chip = new FakeChip(_kernel);
        List<bool> reset = [];
        chip.Written += lines => reset.AddRange(lines.Where(line => line == 25).Select(line => chip[line]));

        using (var bench = new Bench(OneBit, bus: fresh => DisplayBus.I2c(fresh.I2c, new() { Reset = 25, Kernel = _kernel })))
            bench.AssertShows(bench.ShowNoise());

        Assert.Equal([true, false, true], reset);
        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Fact]
    public void A_parallel_bus_sets_a_bytes_lines_in_one_call()
    {
        const int Strobe = 20;
        int[] data = [4, 5, 6, 12, 13, 16, 17, 3];
        var chip = new FakeChip(_kernel);
        var lines = new ControlLines { DataCommand = 24, Kernel = _kernel };
        using var bench = new Bench("OEL9M1007-Y-E", bus: _ => DisplayBus.Parallel8080(data, Strobe, lines));
        int dataCalls = 0;
        bool low = false;
        chip.Written += set =>
        {
            if (set.Intersect(data).Any() && !set.Contains(Strobe))
                Assert.Equal(1, ++dataCalls);
            if (low && chip[Strobe])
            {
                bench.Panel.Model.Receive(chip[24], [(byte)data.Select((line, bit) => chip[line] ? 1 << bit : 0).Sum()]);
                dataCalls = 0;
            }
            low = !chip[Strobe];
        };

        bench.AssertShows(bench.ShowNoise());
        Assert.Single(chip.Requests);
    }

    [Fact]
    public void Shared_outputs_stay_open_until_the_last_bus_closes_and_a_refused_bus_holds_nothing()
    {
        var chip = new FakeChip(_kernel) { Holders = { [8] = "spi0 CS0" } };
        GpioBank bank = GpioBank.Of(null, _kernel);
        var first = new OutputLease(bank, null, [(24, false), (25, true)]);
        var second = new OutputLease(bank, null, [(22, false), (24, false)]);
        Assert.Throws<DisplayException>(() => new OutputLease(bank, null, [(24, false), (8, false)]));

        first.Dispose();
        second.Write(mask: 0b11, levels: 0b10);
        Assert.Equal((false, true), (chip[22], chip[24]));

        second.Dispose();
        Assert.Equal(0, _kernel.OpenFiles);
    }
}
