namespace Toolkit.Widgets;

/// <summary>Lays its children out in equal columns, row by row. Each row is as tall as its tallest child, and spare height is shared.</summary>
public class Grid : Container
{
    private readonly List<int> _rowHeights = [];

    /// <summary>Creates a grid.</summary>
    public Grid(int columns, int gap = 0, int grow = 0) => (Columns, Gap, Grow) = (columns, gap, grow);

    /// <summary>The number of columns, at least 1.</summary>
    public int Columns
    {
        get;
        set => SetAndRemeasure(ref field, Math.Max(1, Bounded(value)));
    }

    /// <summary>The room between neighbours, both ways.</summary>
    public int Gap
    {
        get;
        set => SetAndRemeasure(ref field, Bounded(value));
    }

    private protected override Size MeasureContent(Size available, Axes needed)
    {
        int width = available.Width;
        if ((needed & Axes.Width) != 0)
        {
            int widest = 0;
            foreach (Widget child in ChildList)
                widest = Math.Max(widest, child.InFlow ? child.DesireWithMargin(new Size(Unbounded, Unbounded), Axes.Width).Width : 0);
            width = Bounded((long)(widest + Gap) * Columns - Gap);
        }
        return new Size(width, (needed & Axes.Height) != 0 ? Bounded(MeasureRows(Math.Min(width, available.Width))) : 0);
    }

    private protected override void Arrange(Size size)
    {
        long spare = Math.Max(0, size.Height - MeasureRows(size.Width)),
            top = 0;
        int index = 0;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            (int row, int column) = Math.DivRem(index++, Columns);
            int height = _rowHeights[row] + (int)(spare * (row + 1) / _rowHeights.Count - spare * row / _rowHeights.Count);
            child.PlaceIn(new Rect(Edge(size.Width, column), Bounded(top), CellWidth(size.Width, column), height));
            if (column == Columns - 1)
                top += height + Gap;
        }
    }

    private long MeasureRows(int width)
    {
        _rowHeights.Clear();
        int index = 0;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            int column = index++ % Columns;
            if (column == 0)
                _rowHeights.Add(0);
            _rowHeights[^1] = Math.Max(_rowHeights[^1], child.DesireWithMargin(new Size(CellWidth(width, column), Unbounded), Axes.Height).Height);
        }
        long total = -Gap;
        foreach (int height in _rowHeights)
            total += height + Gap;
        return total;
    }

    private int Edge(int width, int column) => (int)((long)(width + Gap) * column / Columns);

    private int CellWidth(int width, int column) => Math.Max(0, Edge(width, column + 1) - Edge(width, column) - Gap);
}
