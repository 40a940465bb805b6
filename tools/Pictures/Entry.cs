namespace Pictures;

internal static class Entry
{
    private static readonly (string Name, Func<string, Task> Make)[] Groups =
    [
        ("screens", Sync(ScreenPictures.Make)),
        ("controls", Sync(ControlPictures.Make)),
        ("appliance", Sync(AppliancePicture.Make)),
        ("examples", Sync(ExamplePictures.Make)),
        ("scenes", Sync(ScenePictures.Make)),
        ("specimens", Sync(Specimens.Make)),
        ("wear", Sync(WearSimulation.Make)),
        ("simulator", SimulatorPicture.MakeAsync),
    ];

    private static async Task<int> Main(string[] args)
    {
        if (!Directory.Exists("docs") || args.Except(Groups.Select(group => group.Name)).Any())
        {
            Console.Error.WriteLine(
                $"Run this from the top of the repository, with no arguments or with some of: {string.Join(", ", Groups.Select(group => group.Name))}."
            );
            return 2;
        }
        string folder = Directory.CreateDirectory("docs/images").FullName;
        int status = 0;
        foreach ((_, Func<string, Task> make) in Groups.Where(group => args.Length == 0 || args.Contains(group.Name)))
        {
            try
            {
                await make(folder);
            }
            catch (MissingProgramException missing)
            {
                Console.Error.WriteLine(missing.Message);
                status = 1;
            }
        }
        return status;
    }

    private static Func<string, Task> Sync(Action<string> make) => folder => Task.Run(() => make(folder));
}
