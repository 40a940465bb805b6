namespace Toolkit.Widgets;

/// <summary>
/// Fills the screen to take a line of text. With a knob or a lone button, choose a row and then a key in it; arrows move freely.
/// The last row cancels, reveals a password, deletes and confirms.
/// </summary>
public sealed class OnScreenKeyboard : Overlay
{
    private const long RevealTicks = 3 * TimeSpan.TicksPerSecond / 2;

    private readonly KeyPad _keys;
    private readonly TextLine _line;
    private TaskCompletionSource<string?>? _answer;
    private bool _revealed;
    private long _lastShownUntil;

    /// <summary>Creates a keyboard.</summary>
    /// <param name="prompt">What it says until there is text.</param>
    /// <param name="text">The text to start from.</param>
    public OnScreenKeyboard(string prompt, string text = "")
    {
        IsModal = true;
        VerticalAlign = Alignment.Stretch;
        RightToLeft = false;
        Padding = 0;
        BorderWidth = 0;
        _line = new TextLine(this, prompt ?? "");
        _keys = new KeyPad(OnKey);
        AddPart(new Column { _line, _keys });
        Text = text;
        ArrangeKeys();
    }

    /// <summary>Raised with the text when it is confirmed, once the keyboard has closed.</summary>
    internal event Action<string>? Confirmed;

    /// <summary>The text so far.</summary>
    public string Text
    {
        get;
        set
        {
            if (!Set(ref field, value ?? ""))
                return;
            _lastShownUntil = 0;
            _line.MarkDirtyRepaint();
        }
    } = "";

    /// <summary>The characters on the keys, from the Basic Multilingual Plane. The default is printable ASCII.</summary>
    public string Alphabet
    {
        get;
        set
        {
            if (Set(ref field, value ?? ""))
                ArrangeKeys();
        }
    } = KeyGroups.Ascii;

    /// <summary>The length at which keys add no more. The default is 64.</summary>
    public int MaxLength { get; set; } = 64;

    /// <summary>Whether the text shows as stars, but for a moment after each key.</summary>
    public bool IsPassword
    {
        get;
        set
        {
            if (SetAndRepaint(ref field, value))
                ArrangeKeys();
        }
    }

    internal override string? Summary => IsPassword ? null : Text;

    /// <summary>Shows it. The result is the text, or null after Cancel or <see cref="Widget.RemoveFromParent"/>.</summary>
    public Task<string?> ShowAsync(Screen screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        if (Screen is not null)
            throw new InvalidOperationException("This keyboard is already showing. Wait for its answer first.");
        _answer = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<string?> answer = _answer.Task;
        Open(screen);
        return answer;
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key == InputKey.Cancel)
            RemoveFromParent();
        return key == InputKey.Cancel;
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _answer?.TrySetResult(null);
        _revealed = false;
        ArrangeKeys();
    }

    private void ArrangeKeys() => _keys.SetKeys(KeyGroups.From(Alphabet, canReveal: IsPassword));

    private void OnKey(KeyboardKey key)
    {
        switch (key.Action)
        {
            case KeyAction.Type when Text.Length < MaxLength:
                Text += key.Character;
                _lastShownUntil = Screen!.Time.UnscaledTicks + RevealTicks;
                break;
            case KeyAction.Delete:
                Text = TypedText.WithoutLast(Text);
                break;
            case KeyAction.Reveal:
                _revealed = !_revealed;
                _line.MarkDirtyRepaint();
                break;
            case KeyAction.Confirm:
                _answer?.TrySetResult(Text);
                RemoveFromParent();
                Confirmed?.Invoke(Text);
                break;
            case KeyAction.Cancel:
                RemoveFromParent();
                break;
        }
    }

    /// <summary>The end of the text and a caret, over a rule.</summary>
    private sealed class TextLine(OnScreenKeyboard keyboard, string prompt) : Widget
    {
        private const int CaretRoom = 2;

        /// <summary>A low panel has no rows to spare for the rule.</summary>
        private int RuleRoom => Screen?.Size.Height < 4 * Font.LineHeight ? 0 : 2;

        protected override Size Measure(Size available) => new(0, Font.LineHeight + RuleRoom);

        protected override void Draw(Canvas canvas)
        {
            Size size = ContentSize;
            long shownFor = keyboard._lastShownUntil - Screen!.Time.UnscaledTicks;
            bool masked = keyboard.IsPassword && !keyboard._revealed;
            ReadOnlySpan<char> text = masked
                ? TypedText.Masked(keyboard.Text, stackalloc char[TypedText.MostShown], revealLast: shownFor > 0)
                : TypedText.Tail(keyboard.Text);
            if (masked && shownFor > 0)
                RepaintAfter(new TimeSpan(shownFor));

            int width = Font.Measure(text).Width;
            int caret = Math.Min(width, size.Width - CaretRoom);
            canvas.DrawText(text, caret - width, 0, Font, Foreground);
            canvas.FillRect(new Rect(caret, 0, 1, Font.LineHeight - 1), Foreground);
            if (text.IsEmpty)
            {
                var box = new Rect(CaretRoom + 1, 0, size.Width - CaretRoom - 1, Font.LineHeight);
                canvas.DrawText(RowText.Clipped(prompt), box, Font, Strokes.Quiet(canvas, Foreground));
            }
            if (RuleRoom > 0)
                Marks.Guide(canvas, new Rect(0, Font.LineHeight, size.Width, 1), Foreground);
        }
    }
}
