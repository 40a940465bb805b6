using System.Runtime.InteropServices;

namespace Toolkit.CommandLine;

/// <summary>Turns the first SIGINT or SIGTERM into a cancellation, so that a command can close its panel. A second one ends the process.</summary>
public sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];

    public CancellationToken Token => _source.Token;

    /// <summary>Sleeps for any length of time, or until a signal.</summary>
    public void Wait(TimeSpan time)
    {
        TimeSpan longest = TimeSpan.FromDays(1);
        for (; time > TimeSpan.Zero && !Token.IsCancellationRequested; time -= longest)
            Token.WaitHandle.WaitOne(time < longest ? time : longest);
    }

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
    }
}
