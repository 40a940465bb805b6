namespace Toolkit.Core;

/// <summary>A closed tour that visits every shift offset once, a pixel at a time.</summary>
internal static class ShiftPath
{
    /// <summary>The room that the tour needs round a picture.</summary>
    public static Thickness Margin(Size travel) => new(travel.Width / 2, travel.Height / 2, (travel.Width + 1) / 2, (travel.Height + 1) / 2);

    /// <summary>The tour, starting at no shift. Most steps are vertical, which the start line does for a few bytes.</summary>
    public static Point[] Tour(Size travel)
    {
        int columns = travel.Width + 1,
            rows = travel.Height + 1;
        if (columns == 1 || rows == 1)
            return [default];

        // Snake through every row but the first, which is the way home.
        var tour = new List<Point>();
        int snaked = columns % 2 == 0 ? columns : columns - 2;
        for (int x = 0; x < snaked; x++)
        {
            for (int i = 1; i < rows; i++)
                tour.Add(new Point(x, x % 2 == 0 ? i : rows - i));
        }

        // With an odd count the last two columns climb together. An odd-by-odd grid has no tour without one diagonal step.
        for (int i = 1; snaked < columns && i < rows; i++)
        {
            tour.Add(new Point(columns - 1 - i % 2, rows - i));
            tour.Add(new Point(columns - 2 + i % 2, rows - i));
        }
        for (int x = columns - 1; x >= 0; x--)
            tour.Add(new Point(x, 0));

        Thickness margin = Margin(travel);
        int home = tour.IndexOf(new Point(margin.Left, margin.Top));
        return [.. tour.Skip(home).Concat(tour.Take(home)).Select(at => new Point(at.X - margin.Left, at.Y - margin.Top))];
    }
}
