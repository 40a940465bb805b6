namespace Toolkit.Widgets;

/// <summary>A question in a box over the screen, which takes all input until it is answered.</summary>
public sealed class Dialog : Overlay
{
    private const int Gap = 1;

    private readonly Label _message;
    private readonly ScrollView _messageView;
    private readonly ButtonGroup _buttons = [];
    private readonly ScrollView _buttonView;
    private readonly Button? _ok;
    private TaskCompletionSource<int>? _answer;

    /// <summary>
    /// Creates a dialog with a button for each answer, or with OK. The first has the focus. Buttons that do not fit side
    /// by side are stacked, and a message or a stack that is too tall scrolls.
    /// </summary>
    public Dialog(string message, params IEnumerable<string> buttons)
    {
        IsModal = true;
        FocusPolicy = FocusPolicy.InOrder;
        _message = new Label(message) { Overflow = TextOverflow.Wrap, TextAlign = Alignment.Center };
        foreach ((int index, string text) in buttons.Index())
            _buttons.Add(Answer(text, index));
        if (_buttons.Children.Count == 0)
            _ok = _buttons.Add(Answer(Words.Ok, 0));
        _messageView = AddPart(new ScrollView { _message });
        _buttonView = AddPart(new ScrollView { _buttons });
    }

    internal override string Summary => _message.Text;

    /// <summary>Shows it. The result is the index of the chosen button, or -1 after Cancel or <see cref="Widget.RemoveFromParent"/>.</summary>
    public Task<int> ShowAsync(Screen screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        screen.CheckThread(this);
        if (_answer is not null)
            throw new InvalidOperationException("This dialog is already showing. Wait for its answer first.");
        _answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<int> answer = _answer.Task;
        Open(screen);
        _buttons.Children[0].Focus();
        return answer;
    }

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        Size message = children[_messageView].Measure(available);
        Size buttons = children[_buttonView].Measure(available);
        return new Size(Math.Max(message.Width, buttons.Width), message.Height + Gap + buttons.Height);
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        int wanted = children[_messageView].Measure(size, Dimensions.Height).Height;
        int buttons = children[_buttonView].Measure(size, Dimensions.Height).Height;
        int message = wanted;
        if (wanted + buttons > size.Height)
        {
            // Each shows whole lines, and the message has at least half of the room if it needs it.
            Widget button = _buttons.Children[0];
            int row = button.Font.LineHeight + button.Padding.Vertical;
            buttons = Math.Min(buttons, WholeLines(size.Height - Math.Min(wanted, size.Height / 2), row));
            message = Math.Min(wanted, WholeLines(size.Height - buttons, _message.Font.LineHeight));
        }
        _messageView.Inert = message >= wanted;
        children[_messageView].Place(new Rect(0, 0, size.Width, message));
        children[_buttonView].Place(new Rect(0, size.Height - buttons, size.Width, buttons));
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key == InputKey.Cancel)
            Close(-1);
        return key == InputKey.Cancel;
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _answer?.TrySetResult(-1);
        _answer = null;
    }

    /// <inheritdoc/>
    protected override void OnWordsChanged() => _ok?.Text = Words.Ok;

    private static int WholeLines(int room, int line) => Math.Max(1, room / Math.Max(1, line)) * line;

    private Button Answer(string text, int index) => new(text, () => Close(index)) { TextAlign = Alignment.Center };

    private void Close(int answer)
    {
        _answer?.TrySetResult(answer);
        RemoveFromParent();
    }
}
