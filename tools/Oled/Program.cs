using Oled;

return await Cli.RunAsync(
    "oled",
    new RootCommand("Shows pictures, text and video on small OLED panels.")
    {
        ModulesCommand.Create(),
        DetectCommand.Create(),
        TestCommand.Create(),
        ShowCommand.Create(),
        TextCommand.Create(),
        PlayCommand.Create(),
        WearCommand.Create(),
    },
    args
);
