namespace Toolkit.Widgets;

/// <summary>An on/off switch, which Submit flips.</summary>
public sealed class Toggle : ValueControl<bool>
{
    /// <summary>Creates a switch.</summary>
    public Toggle(string text, bool value = false, Action<bool>? changed = null)
        : base(text, value) => Changed += changed;

    internal override string Summary => $"{Text}: {(Value ? Words.On : Words.Off)}";

    private int Side => Font.LineHeight < 10 ? 5 : 7;

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key != InputKey.Submit)
            return false;
        Value = !Value;
        Commit();
        return true;
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => 2 * Side - 1;

    /// <inheritdoc/>
    // On is solid with the knob cut out at the right, and off is hollow, so the two differ by more than a position.
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        var track = new Rect(box.X, Middle - Side / 2, box.Width, Side);
        var knob = new Rect(Value != RightToLeft ? track.Right - Side : track.X, track.Y, Side, Side);
        if (Value)
            canvas.FillRect(track, Foreground, radius: 2);
        else
            canvas.DrawRect(track, Foreground, radius: 2);
        byte cutOut = Foreground == 0 ? (byte)255 : (byte)0;
        canvas.FillRect(knob.Inset(Value && Side < 7 ? 1 : 2), Value ? cutOut : Foreground);
    }
}
