using System.CommandLine;
using Gallery;
using Gallery.Scenes;
using Toolkit.CommandLine;
using Toolkit.Simulator;

var list = new Option<bool>("--list") { Description = "Prints the scenes' names." };
Option<string> scene = PanelOptions.Text("--scene", "NAME", "The scene to show first.");
Option<string> frames = PanelOptions.Text(
    "--frames",
    "N",
    "Runs N frames on a fixed-step clock with sample readings, then exits. The pixels are the same every time."
);
var command = new RootCommand("Shows the toolkit's scenes: by default on five simulated panels in a browser.") { list, scene, frames };
var panel = new PanelOptions(command);

command.SetAction(async result =>
{
    if (result.GetValue(list))
    {
        foreach (Scene each in Scene.All)
            Console.WriteLine(each.Name);
        return;
    }
    PanelArguments arguments = panel.Read(result, new() { Buses = [BrowserSimulator.Bus] });
    Scene chosen = PanelOptions.Value(result, scene, Scene.FromName, Scene.All[0]);
    await (
        PanelOptions.Number(result, frames, 1, int.MaxValue) is { } count
            ? FixedRun.RunAsync(arguments, chosen, count)
            : LiveRun.RunAsync(arguments, chosen)
    );
});
return await Cli.RunAsync("Gallery", command, args);
