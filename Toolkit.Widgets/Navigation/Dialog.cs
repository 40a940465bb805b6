namespace Toolkit.Widgets;

/// <summary>A question in a box over the screen, which takes all input until it is answered.</summary>
public sealed class Dialog : Overlay
{
    private readonly Label _message;
    private TaskCompletionSource<int>? _answer;
    private readonly Button? _ok;

    /// <summary>Creates a dialog with a button for each answer, or with OK. The first has the focus.</summary>
    public Dialog(string message, params IEnumerable<string> buttons)
    {
        _message = new Label(message)
        {
            Overflow = TextOverflow.Wrap,
            TextAlign = Alignment.Center,
            Shrink = 1,
        };
        var row = new Row { Gap = 2, Justify = Justify.Center };
        foreach ((int index, string text) in buttons.Index())
            row.Add(Answer(text, index));
        if (row.Children.Count == 0)
            _ok = row.Add(Answer(Words.Ok, 0));
        IsModal = true;
        AddPart(new Column(gap: 1) { _message, row });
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
        return answer;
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

    private Button Answer(string text, int index) => new(text, () => Close(index)) { TextAlign = Alignment.Center };

    private void Close(int answer)
    {
        _answer?.TrySetResult(answer);
        RemoveFromParent();
    }
}
