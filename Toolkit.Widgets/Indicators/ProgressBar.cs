namespace Toolkit.Widgets;

/// <summary>A bar that fills from the left. Only the columns that change are drawn again.</summary>
public sealed class ProgressBar : RangeWidget
{
    private int Thickness => Font.LineHeight < 10 ? 5 : 8;

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, Thickness);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Rect inside = Inside(out int inset),
            clip = canvas.ClipBounds;
        if (inset == 0)
        {
            Marks.Guide(canvas, canvas.IsSmooth ? inside : inside with { Y = inside.Y + inside.Height / 2, Height = 1 }, Foreground);
        }
        else if (clip.X < inside.X || clip.Y < inside.Y || clip.Right > inside.Right || clip.Bottom > inside.Bottom)
        {
            (Rect box, byte edge) = (inside.Inset(-inset), canvas.IsSmooth ? (byte)(Foreground / 34 * 17) : Foreground);
            canvas.FillRect(new Rect(1, box.Y, box.Width - 2, 1), edge);
            canvas.FillRect(new Rect(1, box.Bottom - 1, box.Width - 2, 1), edge);
            canvas.FillRect(new Rect(0, box.Y + 1, 1, box.Height - 2), edge);
            canvas.FillRect(new Rect(box.Right - 1, box.Y + 1, 1, box.Height - 2), edge);
        }
        canvas.FillRect(new Rect(inside.X, inside.Y, Filled(inside.Width, Share), inside.Height), Foreground);
        if (double.IsNaN(Value))
            DrawUnknown(canvas, inside);
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(double shareBefore)
    {
        if (Screen is null)
            return;
        Rect inside = Inside(out _);
        int before = Filled(inside.Width, shareBefore),
            after = Filled(inside.Width, Share);
        if (before != after)
            MarkDirtyRepaint(new Rect(inside.X + Math.Min(before, after), inside.Y, Math.Abs(before - after), inside.Height));
    }

    private static int Filled(int width, double share) => (int)(width * share + 0.5);

    /// <summary>
    /// The part that fills. Without a height of its own the bar keeps its thickness in a taller row, and under 5 pixels it has no outline.
    /// </summary>
    private Rect Inside(out int inset)
    {
        Size room = ContentSize;
        int height = Height is null ? Math.Min(room.Height, Thickness) : room.Height;
        inset =
            height < 5 || room.Width < 5 ? 0
            : height < 7 ? 1
            : 2;
        return new Rect(inset, (room.Height - height) / 2 + inset, room.Width - 2 * inset, height - 2 * inset);
    }
}
