using System.Collections;

namespace Toolkit.Widgets;

/// <summary>A running routine. Another routine can yield it to wait for its end.</summary>
public sealed class Coroutine
{
    private const int MaxNesting = 1000;

    private readonly Screen _screen;
    private readonly Widget _widget;
    private readonly Stack<IEnumerator> _routines = [];
    private readonly List<Coroutine> _siblings;
    private readonly Appointment _appointment;
    private readonly Action _wake;
    private object? _condition;

    /// <summary>The coroutine or tween that will wake it, or what takes it off a task.</summary>
    private object? _waker;
    private Action? _ended;
    private bool _executing;

    internal Coroutine(Screen screen, Widget widget, IEnumerator routine, List<Coroutine> siblings)
    {
        (_screen, _widget, _siblings, _appointment) = (screen, widget, siblings, new Appointment(Resume));
        _wake = () => Book(screen.Agenda.Resumed, 0);
        _routines.Push(routine);
        siblings.Add(this);
    }

    /// <summary>Whether it has neither finished nor been stopped.</summary>
    public bool IsRunning { get; private set; } = true;

    /// <summary>Ends it where it is waiting. Its finally blocks run.</summary>
    public void Stop()
    {
        _screen.CheckThread(this);
        IsRunning = false;
        _appointment.Cancel();
        _siblings.Remove(this);
        LeaveWaker();

        // An iterator that stops itself cannot be disposed until it yields.
        if (_executing)
            return;
        while (_routines.TryPop(out IEnumerator? routine))
        {
            if (routine is IDisposable disposable)
                _screen.Guard(disposable.Dispose, _widget);
        }
        (Action? ended, _ended) = (_ended, null);
        ended?.Invoke();
    }

    internal void Resume()
    {
        _executing = true;
        try
        {
            Advance();
        }
        catch (Exception error)
        {
            _screen.Report(error, _widget);
            IsRunning = false;
        }
        _executing = false;
        if (!IsRunning)
            Stop();
    }

    /// <summary>What it waits for may last as long as the program, and must not collect every routine that has given up on it.</summary>
    private void LeaveWaker()
    {
        switch (_waker)
        {
            case Coroutine other:
                other._ended -= _wake;
                break;
            case Tween tween:
                tween.Ended -= _wake;
                break;
            case CancellationTokenSource continuation:
                continuation.Cancel();
                break;
        }
        _waker = null;
    }

    private void Advance()
    {
        _waker = null;
        if (_condition is not null && !Wait(_condition))
            return;
        while (IsRunning && _routines.TryPeek(out IEnumerator? routine))
        {
            if (!routine.MoveNext())
                (_routines.Pop() as IDisposable)?.Dispose();
            else if (!IsRunning || !Wait(routine.Current))
                return;
        }
        IsRunning = false;
    }

    /// <summary>Arranges to go on later. True when there is nothing to wait for.</summary>
    private bool Wait(object? instruction)
    {
        (Agenda agenda, FrameTime time) = (_screen.Agenda, _screen.Time);
        bool rechecking = _condition is not null;
        _condition = null;
        switch (instruction)
        {
            case IEnumerator nested:
                _routines.Push(nested);
                return _routines.Count <= MaxNesting
                    ? true
                    : throw new InvalidOperationException($"Routines are nested more than {MaxNesting} deep. Use a loop in place of recursion.");
            case WaitUntil or WaitWhile:
                // Like null, a condition always waits a frame, so that a loop round it cannot hang.
                if (rechecking && (instruction is WaitUntil until ? until.Condition() : !((WaitWhile)instruction).Condition()))
                    return true;
                _condition = instruction;
                _wake();
                break;
            case null or Coroutine { IsRunning: false } or Tween { IsRunning: false }:
                _wake();
                break;
            case WaitForSeconds wait:
                Book(agenda.ResumedScaled, Uptime.After(time.ScaledTicks, wait.Ticks));
                break;
            case WaitForSecondsRealtime wait:
                Book(agenda.Resumed, Uptime.After(time.UnscaledTicks, wait.Ticks));
                break;
            case WaitForEndOfFrame:
                Book(agenda.EndOfFrame, 0);
                break;
            case WaitForFixedUpdate:
                Book(agenda.AfterFixedUpdate, 0);
                break;
            case Coroutine other:
                other._ended += _wake;
                _waker = other;
                break;
            case Tween tween:
                tween.Ended += _wake;
                _waker = tween;
                break;
            case Task task:
                var continuation = new CancellationTokenSource();
                _waker = continuation;
                task.ContinueWith(
                    _ => _screen.Post(_wake),
                    continuation.Token,
                    TaskContinuationOptions.ExecuteSynchronously,
                    TaskScheduler.Default
                );
                break;
            default:
                throw new InvalidOperationException(
                    $"A coroutine cannot wait for a {instruction.GetType().Name}. Yield null, a WaitForSeconds, a WaitUntil, a routine, a Tween or a Task."
                );
        }
        return false;
    }

    private void Book(AppointmentQueue queue, long due)
    {
        if (IsRunning)
            queue.Book(_appointment, due);
    }
}
