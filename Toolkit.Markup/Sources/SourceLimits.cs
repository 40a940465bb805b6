namespace Toolkit.Markup;

/// <summary>How much a source takes, and how long it waits. The manual lists these.</summary>
internal static class SourceLimits
{
    /// <summary>One file, output, line, reply or message.</summary>
    public const int Bytes = 1 << 20;

    private static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(10);

    /// <summary>A timer reaches 49 days at most.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(31);

    public static AttributeInfo TimeoutInfo { get; } =
        new("timeout", "time", $"How long it waits for an answer. The default is {UsualTimeout.TotalSeconds}s.");

    public static TimeSpan Timeout(SourceElement element) => Time(element, "timeout") ?? UsualTimeout;

    /// <summary>A time that a timer can keep, or null when the attribute is missing or bad.</summary>
    public static TimeSpan? Time(SourceElement element, string attribute) =>
        element.Read<TimeSpan?>(attribute, text => InRange(text), null);

    public static IOException TooLarge(string what) =>
        new($"{what} holds more than the limit of {Bytes >> 20} MB. Ask for less of it.");

    public static IOException Late(string what, TimeSpan timeout) =>
        new(FormattableString.Invariant($"{what} took more than {timeout.TotalSeconds} s. Check it, or raise 'timeout'."));

    private static TimeSpan InRange(string text)
    {
        TimeSpan time = Literals.Time(text);
        return time >= Shortest && time <= Longest ? time : throw Literals.Bad(text, "a time from 10ms to 31 days");
    }
}
