namespace Toolkit.Markup;

/// <summary>Carries out a control's action. Only the command, the request and the message leave the screen's thread.</summary>
internal sealed class ActionRunner(ActionPlan plan, BuiltScreen screen, Surroundings around, ControlLink? link)
{
    private static readonly TimeSpan FailureShownFor = TimeSpan.FromSeconds(4);

    private bool _busy;

    /// <summary>The newest value that came while an earlier one was being sent.</summary>
    private Use? _waiting;

    public void Attach(Widget widget) => plan.Trigger(widget, value => Start(link?.Value ?? value));

    /// <summary>An environment cannot hold a zero byte.</summary>
    private static string ForEnvironment(DataValue value) =>
        value.IsNull ? "" : value.ToString().Replace("\0", "", StringComparison.Ordinal);

    private async void Start(DataValue value)
    {
        // A second press must not start a command twice, but a slider's last position has to arrive.
        Use use = Evaluate(value);
        if (_busy)
        {
            _waiting = link is null ? null : use;
            return;
        }
        _busy = true;
        try
        {
            for (Use? next = use; next is not null; next = _waiting)
            {
                _waiting = null;
                await CarryOutAsync(next).ConfigureAwait(true);
            }
        }
        finally
        {
            _busy = false;
        }
    }

    /// <summary>All at once, so that what is confirmed is what is done, though the data changes while the question is open.</summary>
    private Use Evaluate(DataValue value)
    {
        Scope scope = around.Scope.Inner();
        scope.Declare(plan.Value, new Reading(value));
        Dictionary<string, string> environment = new() { ["VALUE"] = ForEnvironment(value) };
        foreach ((string name, Expression expression) in plan.Command?.Environment ?? [])
            environment[name] = ForEnvironment(expression.Evaluate(scope));
        DataValue payload = plan.Payload?.Evaluate(scope) ?? value;
        return new Use(
            value,
            plan.Confirm?.Evaluate(scope).ToString(),
            environment,
            payload.IsNull ? "" : payload.ToString(),
            plan.Toast?.Evaluate(scope).ToString()
        );
    }

    private async Task CarryOutAsync(Use use)
    {
        if (
            use.Question is { Length: > 0 } question
            && !await screen.ConfirmAsync(question, plan.Answers).ConfigureAwait(true)
        )
        {
            link?.Restore();
            return;
        }
        try
        {
            link?.Accept(use.Value);
            plan.Call?.Invoke(use.Value);
        }
        catch (Exception error)
        {
            screen.ReportError(error);
            ShowFailure(Spelling.Explain(error));
            return;
        }
        if (
            (plan.Command is not null || plan.Request is not null || plan.Message is not null)
            && await Task.Run(() => SendAsync(use)).ConfigureAwait(true) is { } failure
        )
        {
            screen.Report(plan.Position, failure);
            ShowFailure(failure);
            return;
        }
        link?.Succeed(use.Value);
        if (use.Toast is { Length: > 0 } toast)
            screen.ShowToast(toast, null);

        // A reload, or the end of a repeated item, may have taken the pages away meanwhile.
        if ((around.Stack ?? screen.Stack).Screen is null)
            return;
        if (plan.Back)
            screen.Pages.GoBack(around.Stack);
        if (plan.Open is { } page)
            screen.Pages.Open(page, around.Stack);
    }

    private void ShowFailure(string cause)
    {
        link?.Restore();
        screen.ShowToast(cause, FailureShownFor);
    }

    /// <summary>Gives the cause of a failure, or null.</summary>
    private async Task<string?> SendAsync(Use use)
    {
        try
        {
            if (plan.Command is { } command)
                await Shell
                    .RunAsync(
                        new ShellCommand(command.Line, command.Folder, plan.Timeout, use.Environment),
                        screen.Clock,
                        screen.Closing
                    )
                    .ConfigureAwait(false);
            if (plan.Request is { } request)
                await request.SendAsync(use.Payload, plan.Timeout, screen.Clock, screen.Closing).ConfigureAwait(false);
            if (plan.Message is { } message)
                await PublishAsync(message, use.Payload).ConfigureAwait(false);
            return null;
        }
        catch (OperationCanceledException)
        {
            return screen.Closing.IsCancellationRequested ? null : "The broker did not answer in time.";
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return error.Message;
        }
    }

    private async Task PublishAsync(MessagePlan message, string payload)
    {
        if (screen.Plan.Cells.GetValueOrDefault(message.Broker) is not SourceCell { Source: IMessageSender sender })
            throw new IOException($"Nothing was sent, since data stands in for '{message.Broker.Name}'.");
        using var late = new CancellationTokenSource(plan.Timeout, screen.Clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(late.Token, screen.Closing);
        await sender.SendAsync(message.Topic, payload, message.Retain, either.Token).ConfigureAwait(false);
    }

    /// <summary>One use of the control, with its expressions worked out.</summary>
    private sealed record Use(
        DataValue Value,
        string? Question,
        Dictionary<string, string> Environment,
        string Payload,
        string? Toast
    );
}
