namespace Toolkit.Markup;

/// <summary>Gives a value for each line of standard input.</summary>
internal sealed class StdinSource(SourceElement element, LineFeed feed) : Source
{
    /// <summary>One for the process, since a reload can replace the source but cannot interrupt a read.</summary>
    private static readonly LineFeed StandardInput = new(Console.OpenStandardInput);

    private readonly TimeSpan? _life = Expiry.Life(element);
    private readonly TextFormat _format = TextFormat.Of(element);

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo("Stdin", "A source that takes a value from each line of standard input.", TextFormat.Info, Expiry.Info),
            element => new StdinSource(element, StandardInput)
        );

    public override async Task RunAsync(ISourceOutput output, CancellationToken cancellation)
    {
        using var expiry = new Expiry(output, _life);
        feed.Listen(Receive);
        try
        {
            await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(false);
        }
        finally
        {
            feed.Leave(Receive);
        }

        void Receive(LineFeed.Line line)
        {
            try
            {
                if (line.Failure is { } cause)
                    output.Fail(cause);
                else
                    expiry.Publish(_format.Read(line.Text));
            }
            catch (InvalidDataException error)
            {
                output.Fail(error.Message);
            }
        }
    }
}
