using System.Collections;
using System.Runtime.CompilerServices;

namespace Toolkit.Tests.Widgets;

public class CoroutineLifetimeTests
{
    [Theory]
    [InlineData("coroutine")]
    [InlineData("tween")]
    [InlineData("task")]
    public void What_a_stopped_coroutine_waited_for_lets_it_go_and_still_wakes_the_others(string kind)
    {
        using var tester = new ScreenTester(OneBit);
        Script script = tester.Root.AddBehaviour(new Script());
        Coroutine routine = script.StartCoroutine(WaitFor(new WaitForSeconds(1000)));
        Tween tween = script.Animate().Wait(Seconds(1000));
        var task = new TaskCompletionSource();
        (object awaited, Action end) = kind switch
        {
            "coroutine" => ((object)routine, (Action)routine.Stop),
            "tween" => (tween, tween.Cancel),
            _ => (task.Task, task.SetResult),
        };
        Coroutine patient = script.StartCoroutine(WaitFor(awaited));

        WeakReference stopped = StartAndStop(script, awaited);
        tester.Advance(Seconds(1));
        GC.Collect();
        Assert.False(stopped.IsAlive);
        Assert.True(patient.IsRunning);

        end();
        tester.Advance(Seconds(1));
        Assert.False(patient.IsRunning);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference StartAndStop(Script script, object awaited)
    {
        Coroutine coroutine = script.StartCoroutine(WaitFor(awaited));
        coroutine.Stop();
        return new WeakReference(coroutine);
    }

    private static IEnumerator WaitFor(object awaited)
    {
        yield return awaited;
    }

    private sealed class Script : Behaviour;
}
