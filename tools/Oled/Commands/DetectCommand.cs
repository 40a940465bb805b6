using Toolkit.Devices;

namespace Oled;

internal static class DetectCommand
{
    public static Command Create()
    {
        Option<string> bus = PanelOptions.Text("--bus", "BUS", "The I2C bus, with reset= if the board has that pin. The default is i2c:1.");
        var command = new Command("detect", "Says which of the I2C addresses 0x3c and 0x3d answers. It touches no other.") { bus };
        command.SetAction(result =>
        {
            PanelSearch search = PanelSearch.Run(result.GetValue(bus) ?? "i2c:1");
            foreach (string line in search.Report)
                Console.WriteLine(Cli.Printable(line));
            return search.Found ? 0 : 1;
        });
        return command;
    }
}
