namespace Toolkit.Widgets;

/// <summary>A dialog's buttons: centred side by side if all fit whole, and otherwise stacked.</summary>
internal sealed class ButtonGroup : Container
{
    private const int Gap = 2;

    private static readonly Size AnyRoom = new(Unbounded, Unbounded);

    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        (Size row, Size stack) = Sizes(children);
        return row.Width <= available.Width ? row : stack;
    }

    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        Size row = Sizes(children).Row;
        int x = (size.Width - row.Width) / 2;
        int y = 0;
        foreach (LayoutChild button in children)
        {
            Size wanted = button.Measure(AnyRoom);
            button.Place(row.Width <= size.Width ? new Rect(x, 0, wanted.Width, row.Height) : new Rect(0, y, size.Width, wanted.Height));
            x = Bounded((long)x + wanted.Width + Gap);
            y = Bounded((long)y + wanted.Height);
        }
    }

    private static (Size Row, Size Stack) Sizes(LayoutChildren children)
    {
        var row = new Size(-Gap, 0);
        var stack = new Size(0, 0);
        foreach (LayoutChild button in children)
        {
            Size wanted = button.Measure(AnyRoom);
            row = new Size(Bounded((long)row.Width + Gap + wanted.Width), Math.Max(row.Height, wanted.Height));
            stack = new Size(Math.Max(stack.Width, wanted.Width), Bounded((long)stack.Height + wanted.Height));
        }
        return (row, stack);
    }
}
