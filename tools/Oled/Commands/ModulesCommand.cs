using Toolkit.Devices;

namespace Oled;

internal static class ModulesCommand
{
    public static Command Create()
    {
        var command = new Command("modules", "Lists the modules.");
        command.SetAction(_ =>
        {
            Console.WriteLine($"{"MODULE",-28}{"CONTROLLER",-12}{"SIZE",-9}{"LEVELS",-8}BUSES");
            foreach (OledModule module in OledModule.All)
            {
                string buses = module.Buses.ToString().ToLowerInvariant().Replace("parallel", "8080, 6800");
                Console.WriteLine(
                    $"{module.Name,-28}{module.Controller.ToString().ToUpperInvariant(),-12}{module.Size,-9}{module.Levels,-8}{buses}"
                );
            }
        });
        return command;
    }
}
