namespace Toolkit.Widgets;

public sealed partial class Screen
{
    private readonly ErrorThrottle _throttle = new();
    private readonly Queue<ScreenError> _heldErrors = [];

    /// <summary>True during layout and painting, when an Error handler could not safely change the tree.</summary>
    private bool _holdingErrors;

    /// <summary>
    /// Raised on the screen's thread for an exception in a behaviour, handler, data source or widget. The rest of the screen goes on.
    /// The same fault is raised at most once a minute. With no handler it goes to standard error.
    /// </summary>
    public event Action<ScreenError>? Error;

    /// <summary>Raises <see cref="Error"/> for an exception that you caught on the screen's thread, as the screen does for its own.</summary>
    public void ReportError(Exception exception, Widget? source = null)
    {
        ArgumentNullException.ThrowIfNull(exception);
        CheckThread(this);
        Report(exception, source);
    }

    /// <summary>Runs a user's code. An await in it resumes in a frame, even if it is called before the screen runs.</summary>
    internal void Guard(Action action, Widget? source = null)
    {
        SynchronizationContext? outer = SynchronizationContext.Current;
        if (outer != _dispatcher)
            SynchronizationContext.SetSynchronizationContext(_dispatcher);
        try
        {
            action();
        }
        catch (Exception error)
        {
            Report(error, source);
        }
        if (outer != _dispatcher)
            SynchronizationContext.SetSynchronizationContext(outer);
    }

    internal void Report(Exception exception, Widget? source = null)
    {
        if (!_throttle.Allows(exception, Time.UnscaledTicks))
            return;
        _heldErrors.Enqueue(new ScreenError(exception, source));
        if (!_holdingErrors)
            RaiseErrors();
    }

    private static void WriteToStandardError(string text)
    {
        try
        {
            Console.Error.WriteLine(text);
        }
        catch (IOException)
        {
            // There is nowhere left to report it.
        }
    }

    private void RaiseErrors()
    {
        _holdingErrors = false;
        while (_heldErrors.TryDequeue(out ScreenError? error))
        {
            try
            {
                if (Error is { } handlers)
                    handlers(error);
                else
                    WriteToStandardError($"{error}");
            }
            catch (Exception second)
            {
                WriteToStandardError($"{error}{Environment.NewLine}The Error handler threw too: {second}");
            }
        }
    }
}
