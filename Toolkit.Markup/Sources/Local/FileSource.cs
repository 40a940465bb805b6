namespace Toolkit.Markup;

/// <summary>Reads a whole file at an interval. It opens the path each time, so the file may be replaced.</summary>
internal sealed class FileSource : PolledSource
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(2);

    private readonly string _path;
    private readonly TextFormat _format;
    private readonly BlockingRead<string> _read;

    private FileSource(SourceElement element)
        : base(element, UsualInterval)
    {
        _path = element.FilePath("path") ?? "";
        _format = TextFormat.Of(element);
        _read = new BlockingRead<string>($"Reading {_path}", Timeout);
    }

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "File",
                "A source that reads a file again and again.",
                new AttributeInfo("path", "path", "The file.") { IsRequired = true },
                TextFormat.Info,
                Every(UsualInterval),
                SourceLimits.TimeoutInfo
            ),
            element => new FileSource(element)
        );

    protected override async Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation) =>
        _format.Read(await _read.RunAsync(() => SourceText.ReadFile(_path), output.Clock, cancellation).ConfigureAwait(false));
}
