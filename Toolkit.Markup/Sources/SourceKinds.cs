namespace Toolkit.Markup;

/// <summary>The elements that declare sources.</summary>
internal static class SourceKinds
{
    /// <summary>The kind named <c>System</c> also serves the name <c>system</c> in a file that does not declare it.</summary>
    public static IReadOnlyList<SourceKind> All { get; } =
        [SystemSource.Kind, FileSource.Kind, CommandSource.Kind, StdinSource.Kind, HttpSource.Kind, MqttSource.Kind];
}
