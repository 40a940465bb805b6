namespace Toolkit.Hosting;

/// <summary>A mounted file system.</summary>
/// <param name="Path">Where it is mounted.</param>
/// <param name="Usage">How full it is.</param>
public readonly record struct DiskVolume(string Path, ByteUsage Usage);
