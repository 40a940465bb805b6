namespace Toolkit.Markup;

/// <summary>Somewhere that a screen's data comes from. Making one touches nothing outside, since a check makes them too.</summary>
internal abstract class Source
{
    /// <summary>
    /// Gives readings until it is stopped. It is called once, on a pool thread. An exception counts as a last failure,
    /// so a source that can recover catches its own.
    /// </summary>
    public abstract Task RunAsync(ISourceOutput output, CancellationToken cancellation);
}

/// <summary>Where a running source puts its readings. Any thread may call it.</summary>
internal interface ISourceOutput
{
    TimeProvider Clock { get; }

    /// <summary>Whether the screen reads a top-level member, so that a source can leave out a costly one.</summary>
    bool Wants(string member);

    /// <summary>Gives a reading, even one like the last: charts take a sample from each.</summary>
    void Publish(DataValue value);

    /// <summary>
    /// Keeps the last value, and marks its widgets stale. The cause is logged once until the next reading, so it must
    /// hold no secret.
    /// </summary>
    void Fail(string cause);
}

/// <summary>A source through which a control can publish a message.</summary>
internal interface IMessageSender
{
    /// <exception cref="IOException">It could not be sent. The message is shown to the user.</exception>
    Task SendAsync(string topic, string payload, bool retain, CancellationToken cancellation);
}

/// <summary>An element that declares a source. The loader adds its <c>name</c> attribute, and checks the rest against the description.</summary>
internal sealed record SourceKind(ElementInfo Info, Func<SourceElement, Source> Create)
{
    /// <summary>Whether it is refused until the program allows commands.</summary>
    public bool RunsCommands { get; init; }
}
