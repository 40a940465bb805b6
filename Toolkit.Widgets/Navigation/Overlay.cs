namespace Toolkit.Widgets;

/// <summary>A box that floats over a screen, with an unlit margin that sets it apart from what lies beneath.</summary>
public abstract class Overlay : Widget
{
    private protected Overlay() { }

    private protected override void DrawFrame(Canvas canvas, Rect box)
    {
        canvas.FillRect(box, 0);
        base.DrawFrame(canvas, box.Inset(new Thickness(Padding.Left / 2, Padding.Top / 2, Padding.Right / 2, Padding.Bottom / 2)));
    }
}
