using Oled;

return await Cli.RunAsync(
    "oled",
    new RootCommand("Shows screens, pictures, text and video on small OLED panels.")
    {
        ModulesCommand.Create(),
        DetectCommand.Create(),
        TestCommand.Create(),
        ShowCommand.Create(),
        TextCommand.Create(),
        PlayCommand.Create(),
        RunCommand.Create(),
        CheckCommand.Create(),
        SchemaCommand.Create(),
        WearCommand.Create(),
    },
    args
);
