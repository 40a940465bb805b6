namespace Toolkit.Tests.Support;

internal static class DebianFiles
{
    /// <summary>The path of a file under /usr/share. The test is skipped when its package is not installed.</summary>
    public static string Shared(string file, string package)
    {
        string path = $"/usr/share/{file}";
        Assert.SkipUnless(Path.Exists(path), $"This needs Debian's {package}.");
        return path;
    }
}
