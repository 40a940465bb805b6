using System.Collections.ObjectModel;

namespace Toolkit.Markup;

/// <summary>Runs a shell command at an interval, and gives what it prints.</summary>
internal sealed class CommandSource : PolledSource
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(10);

    private readonly ShellCommand _command;
    private readonly TextFormat _format;

    private CommandSource(SourceElement element)
        : base(element, UsualInterval)
    {
        _format = TextFormat.Of(element);
        _command = new ShellCommand(element.Text("run") ?? "", element.Folder, Timeout, ReadOnlyDictionary<string, string>.Empty);
    }

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "Command",
                "A source that runs a command again and again, and gives what it prints.",
                new AttributeInfo("run", "text", "A line for /bin/sh, which runs in the screen file's folder.") { IsRequired = true },
                TextFormat.Info,
                Every(UsualInterval),
                SourceLimits.TimeoutInfo
            ),
            element => new CommandSource(element)
        )
        {
            RunsCommands = true,
        };

    /// <summary>A command may do more than read, so it runs no more often than the file says.</summary>
    protected override bool RetriesEarly => false;

    protected override async Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation) =>
        _format.Read(await Shell.RunAsync(_command, output.Clock, cancellation).ConfigureAwait(false));
}
