namespace Toolkit.Hosting;

/// <summary>Bytes in use out of a total.</summary>
/// <param name="Used">The bytes in use.</param>
/// <param name="Total">The bytes in use and those still available.</param>
public readonly record struct ByteUsage(long Used, long Total)
{
    /// <summary>The part in use, from 0 to 1.</summary>
    public double Share => Total > 0 ? (double)Used / Total : 0;
}
