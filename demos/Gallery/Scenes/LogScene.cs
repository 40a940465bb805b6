using System.Collections;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A log that a coroutine writes. The driver finds each scroll, and sends only the new line.</summary>
internal static class LogScene
{
    private static readonly string[] Events =
    [
        "eth0 link up",
        "mounted /srv",
        "backup started",
        "412 files copied",
        "backup done",
        "scrub: no errors",
        "fan 1200 rpm",
        "clock in sync",
        "disk 2 asleep",
    ];

    public static Widget Build(Stage stage)
    {
        var log = new LogView { Focusable = true };
        log.AddBehaviour(new Writer(log));
        return new Column
        {
            new StatusBar("Journal") { new Spinner() },
            log,
        };
    }

    private sealed class Writer(LogView log) : Behaviour
    {
        protected override void Start() => StartCoroutine(Write());

        private IEnumerator Write()
        {
            var pause = new WaitForSeconds(0.7);
            for (int line = 0; ; line++)
            {
                log.Append(Events[line * 4 % Events.Length]);
                if (line >= 10)
                    yield return pause;
            }
        }
    }
}
