namespace Toolkit.Widgets;

/// <summary>A row that does something on Submit. A derived one can override <see cref="OnClicked"/>, and draw a value.</summary>
public class Button : Control
{
    /// <summary>Creates a button.</summary>
    public Button(string text, Action? clicked = null)
        : base(text) => Clicked = clicked;

    /// <summary>Raised on Submit.</summary>
    public event Action? Clicked;

    /// <summary>Where the text sits across the button.</summary>
    public Alignment TextAlign
    {
        get => TextAlignment;
        set => TextAlignment = value;
    }

    /// <summary>1 or -1 draws an arrow that points on or back, for a menu's rows.</summary>
    internal int Arrow { get; init; }

    /// <summary>Called on Submit. It raises <see cref="Clicked"/>.</summary>
    protected virtual void OnClicked() => Clicked?.Invoke();

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key == InputKey.Submit)
            OnClicked();
        return key == InputKey.Submit;
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => Arrow == 0 ? 0 : 4;

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        if (Arrow != 0)
            Marks.Arrow(canvas, box.X, Middle, right: Arrow > 0 != RightToLeft, Foreground);
    }
}
