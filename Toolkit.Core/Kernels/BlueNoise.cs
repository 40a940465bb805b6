namespace Toolkit.Core;

/// <summary>Ranks the cells of a tile by always filling the largest void. Integer energies make it the same on every machine.</summary>
internal static class BlueNoise
{
    private const int Reach = 7;
    private const int Taken = 1 << 30;

    public static int[] Rank(int side)
    {
        int[] energy = new int[side * side],
            ranks = new int[side * side],
            rowMinimum = new int[side];
        uint seed = 1;
        for (int i = 0; i < energy.Length; i++)
        {
            // Jitter breaks ties, which would otherwise settle into a lattice.
            seed = seed * 1664525 + 1013904223;
            energy[i] = (int)(seed >> 18);
        }
        for (int y = 0; y < side; y++)
            rowMinimum[y] = Minimum(energy.AsSpan(y * side, side));

        int[] falloff = [.. Enumerable.Range(-Reach, 2 * Reach + 1).Select(d => (int)Math.Round(2048 * Math.Exp(-d * d / (2 * 1.6 * 1.6))))];
        for (int rank = 0; rank < ranks.Length; rank++)
        {
            int lowest = Minimum(rowMinimum),
                y = rowMinimum.AsSpan().IndexOf(lowest);
            int x = energy.AsSpan(y * side, side).IndexOf(lowest);
            ranks[y * side + x] = rank;
            energy[y * side + x] = Taken;
            for (int dy = -Reach; dy <= Reach; dy++)
            {
                int rowIndex = (y + dy + side) % side;
                Span<int> row = energy.AsSpan(rowIndex * side, side);
                for (int dx = -Reach; dx <= Reach; dx++)
                    row[(x + dx + side) % side] += falloff[dx + Reach] * falloff[dy + Reach];
                rowMinimum[rowIndex] = Minimum(row);
            }
        }
        return ranks;
    }

    private static int Minimum(ReadOnlySpan<int> values)
    {
        int minimum = int.MaxValue;
        foreach (int value in values)
            minimum = Math.Min(minimum, value);
        return minimum;
    }
}
