namespace Toolkit.Widgets;

/// <summary>Lays its children out in equal columns, row by row. Each row is as tall as its tallest child, and spare height is shared.</summary>
public class Grid : Container
{
    private readonly List<int> _rowHeights = [];

    /// <summary>Creates a grid.</summary>
    public Grid(int columns, int gap = 0, int grow = 0)
    {
        Columns = columns;
        Gap = gap;
        Grow = grow;
    }

    /// <summary>The number of columns, at least 1.</summary>
    public int Columns
    {
        get => ThemeStyle.Columns ?? field;
        set => SetAndRemeasure(ref field, Math.Max(1, Bounded(value)));
    }

    /// <summary>The room between neighbours, both ways.</summary>
    public int Gap
    {
        get => ThemeStyle.Gap ?? field;
        set => SetAndRemeasure(ref field, Bounded(value));
    }

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        int width = available.Width;
        if ((children.Needed & Dimensions.Width) != 0)
        {
            int widest = 0;
            foreach (LayoutChild child in children)
                widest = Math.Max(widest, child.Measure(new Size(Unbounded, Unbounded), Dimensions.Width).Width);
            width = Bounded((long)(widest + Gap) * Columns - Gap);
        }
        if ((children.Needed & Dimensions.Height) == 0)
            return new Size(width, 0);
        return new Size(width, Bounded(MeasureRows(children, Math.Min(width, available.Width))));
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        long spare = Math.Max(0, size.Height - MeasureRows(children, size.Width));
        long top = 0;
        int index = 0;
        foreach (LayoutChild child in children)
        {
            (int row, int column) = Math.DivRem(index++, Columns);
            int height = _rowHeights[row] + (int)(spare * (row + 1) / _rowHeights.Count - spare * row / _rowHeights.Count);
            child.Place(new Rect(Edge(size.Width, column), Bounded(top), CellWidth(size.Width, column), height));
            if (column == Columns - 1)
                top += height + Gap;
        }
    }

    private long MeasureRows(LayoutChildren children, int width)
    {
        _rowHeights.Clear();
        int index = 0;
        foreach (LayoutChild child in children)
        {
            int column = index++ % Columns;
            if (column == 0)
                _rowHeights.Add(0);
            Size wanted = child.Measure(new Size(CellWidth(width, column), Unbounded), Dimensions.Height);
            _rowHeights[^1] = Math.Max(_rowHeights[^1], wanted.Height);
        }
        long total = -Gap;
        foreach (int height in _rowHeights)
            total += height + Gap;
        return total;
    }

    private int Edge(int width, int column) => (int)((long)(width + Gap) * column / Columns);

    private int CellWidth(int width, int column) => Math.Max(0, Edge(width, column + 1) - Edge(width, column) - Gap);
}
