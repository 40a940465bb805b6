namespace Toolkit.Scenes;

/// <summary>Draws text at its object's position. It stays upright and at its font's size, so it is always crisp.</summary>
/// <param name="text">The text, which may have several lines.</param>
public sealed class TextRenderer(string text = "") : Renderer2D
{
    private string _text = text ?? "";
    private Size? _size;
    private Rect _box;

    /// <summary>The text, which may have several lines.</summary>
    public string Text
    {
        get => _text;
        set => SetAndRemeasure(ref _text, value ?? "");
    }

    /// <summary>The font.</summary>
    public Font Font
    {
        get;
        set => SetAndRemeasure(ref field, value ?? throw new ArgumentNullException(nameof(value)));
    } = Font.Normal;

    /// <summary>The gray to draw in.</summary>
    public byte Gray { get; set => SetAndRepaint(ref field, value); } = 255;

    /// <summary>The gray of a box behind the text, or null for none.</summary>
    public byte? Background { get; set => SetAndRepaint(ref field, value); }

    /// <summary>
    /// The point that sits at the object's position: (0, 0) is the bottom left, and (1, 1) the top right.
    /// </summary>
    public Vector2 Pivot { get; set => SetAndRepaint(ref field, Vector2.Clamp(value, Vector2.Zero, Vector2.One)); } =
        new(0.5f);

    internal override int Margin => Math.Max(Size.Width, Size.Height) + 1;

    /// <inheritdoc/>
    protected override Bounds LocalBounds => default;

    private Size Size => _size ??= Font.Measure(_text);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas, Matrix3x2 toView)
    {
        if (Background is { } background)
            canvas.FillRect(_box.Inset(-1), background);
        Alignment lines = Pivot.X switch
        {
            < 0.25f => Alignment.Start,
            > 0.75f => Alignment.End,
            _ => Alignment.Center,
        };
        canvas.DrawText(_text, _box, Font, Gray, new TextOptions { Horizontal = lines });
    }

    private protected override Rect Cover()
    {
        if (_text.Length == 0 || float.IsNaN(Pivot.X + Pivot.Y))
            return default;
        (int width, int height) = Size;
        _box = new Rect(
            Exact.Pixel(ToView.M31 - Pivot.X * width), Exact.Pixel(ToView.M32 - (1 - Pivot.Y) * height), width, height);
        return _box.Inset(-1);
    }

    private void SetAndRemeasure<T>(ref T field, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(field, value))
            _size = null;
        SetAndRepaint(ref field, value);
    }
}
