namespace Toolkit.Core;

/// <summary>
/// Finds the shift offsets at which the picture's edges fall on edges that are already burnt in.
/// It compares the recorded wear with what equal time at every offset would leave, so even wear gives equal stays.
/// </summary>
internal static class WearBalance
{
    private const double ShortestStay = 0.25;

    /// <summary>An excess below this share of an offset's fair time is noise from an unfinished tour.</summary>
    private const double Tolerance = 0.02;

    public static void ChooseStays(WearLedger ledger, Point[] tour, Point current, double[] stays)
    {
        Array.Fill(stays, 1);
        if (ledger.LitTime < TimeSpan.FromDays(1))
            return;

        // Each offset as a step through a padded grid, relative to where the picture is now.
        const int Pad = 2 * Presentation.MaxShift + 1;
        Size size = ledger.Size;
        int stride = size.Width + 2 * Pad;
        int[] moves =
        [
            .. tour.Select(at => ledger.Orientation.Turn(new Point(at.X - current.X, at.Y - current.Y))).Select(move => move.Y * stride + move.X),
        ];
        float[] picture = new float[stride * (size.Height + 2 * Pad)],
            wear = new float[picture.Length],
            even = new float[picture.Length];
        ledger.CopyTo(picture.AsSpan(Pad * stride + Pad), wear.AsSpan(Pad * stride + Pad), stride);

        var edges = new List<(int At, int Step, float Rise)>();
        for (int at = 0; at < picture.Length - stride; at++)
        {
            if (picture[at + 1] != picture[at])
                edges.Add((at, 1, picture[at + 1] - picture[at]));
            if (picture[at + stride] != picture[at])
                edges.Add((at, stride, picture[at + stride] - picture[at]));
            if (picture[at] == 0)
                continue;
            foreach (int move in moves)
                even[at + move] += picture[at];
        }

        double[] worn = [.. moves.Select(move => Overlap(edges, wear, move))],
            fair = [.. moves.Select(move => Overlap(edges, even, move))];
        double timePerOffset = worn.Sum() / fair.Sum();
        if (!(timePerOffset > 0))
            return;
        double unit = timePerOffset * Overlap(edges, picture, 0);
        double[] excess = [.. worn.Select((value, i) => (value - timePerOffset * fair[i]) / unit)];
        double least = excess.Min();
        for (int i = 0; i < stays.Length; i++)
            stays[i] = Math.Clamp(1 - (excess[i] - least - Tolerance), ShortestStay, 1);
    }

    private static double Overlap(List<(int At, int Step, float Rise)> edges, float[] field, int move)
    {
        double sum = 0;
        foreach ((int at, int step, float rise) in edges)
            sum += rise * (field[at + move + step] - field[at + move]);
        return sum;
    }
}
