using System.Diagnostics;
using System.Runtime;

namespace Toolkit.Benchmarks;

/// <summary>
/// Times work on a machine that may be busy. Other programs can only make a turn slower, and they slow some work more than other,
/// so the figure is each side's best of many turns, each too short for the scheduler to cut often.
/// </summary>
internal static class Timing
{
    private const int Rounds = 600;

    /// <summary>A whole cycle of the planning workloads, so that no turn has only the cheap frames.</summary>
    private const int Cycle = 16;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(0.5);

    /// <summary>Longer than the runtime waits before it starts on a method's next tier.</summary>
    private static readonly TimeSpan JitSilence = TimeSpan.FromMilliseconds(500);

    /// <summary>The microseconds of a call to each, measured in turns.</summary>
    public static (double Ours, double Theirs) Compare(Action ours, Action theirs)
    {
        int ourCalls = Warm(ours);
        int theirCalls = Warm(theirs);
        (double Ours, double Theirs) best = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < Rounds; round++)
            best = (Math.Min(best.Ours, Time(ours, ourCalls)), Math.Min(best.Theirs, Time(theirs, theirCalls)));
        return best;
    }

    /// <summary>Runs work until the JIT has finished with it, however long a busy machine makes that, and gives the calls that fill a turn.</summary>
    public static int Warm(Action work)
    {
        double best = double.MaxValue;
        long compiled = -1;
        for (var silence = Stopwatch.StartNew(); silence.Elapsed < JitSilence;)
        {
            best = Math.Min(best, Time(work, 4 * Cycle));
            if (JitInfo.GetCompiledMethodCount() == compiled)
                continue;
            compiled = JitInfo.GetCompiledMethodCount();
            silence.Restart();
        }
        return Cycle * (int)Math.Ceiling(Turn.TotalMicroseconds / best / Cycle);
    }

    private static double Time(Action work, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < calls; i++)
            work();
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / calls;
    }
}
