namespace Toolkit.Widgets;

/// <summary>A small symbol, such as one of <see cref="Icons"/>, drawn in the foreground gray.</summary>
public sealed class Icon : Widget
{
    /// <summary>Creates an icon.</summary>
    public Icon(Sprite? sprite = null) => (Sprite, Shrink) = (sprite, 0);

    /// <summary>The shape.</summary>
    public Sprite? Sprite
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => Sprite?.Size ?? default;

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (Sprite is { } sprite)
            canvas.DrawStencil(sprite, (ContentSize.Width - sprite.Width) / 2, (ContentSize.Height - sprite.Height) / 2, Foreground);
    }
}
