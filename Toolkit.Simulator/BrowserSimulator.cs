namespace Toolkit.Simulator;

/// <summary>The <c>sim</c> bus, which shows panels in a browser.</summary>
public static class BrowserSimulator
{
    private const int DefaultPort = 5757;

    private static readonly Dictionary<int, Session> Sessions = [];

    /// <summary>
    /// The buses <c>sim</c> and <c>sim:PORT</c>, for <see cref="DisplayAppOptions.Buses"/> or a host's services.
    /// The first such app starts a server on loopback and prints its address,
    /// or throws <see cref="DisplayException"/> if the port is taken. Apps on one port share a page and its clock.
    /// </summary>
    public static IBusProvider Bus { get; } = new Provider();

    /// <summary>Gives <see cref="Bus"/> to every app in the process, whatever its options.</summary>
    public static void Enable() => DisplayAppOptions.ImplicitBus = Bus;

    /// <summary>The page that shows an app, or null when the app is on another bus.</summary>
    internal static Session? SessionOf(DisplayApp app)
    {
        lock (Sessions)
            return Sessions.Values.FirstOrDefault(session => session.Panels.Any(panel => panel.App == app));
    }

    private static DisplayApp Create(OledModule module, BusString bus, DisplayAppOptions options)
    {
        bus.RefuseUnknownSettings();
        int port = bus.Target == "" ? DefaultPort : bus.Number(bus.Target, "the port", 0, 65535);
        lock (Sessions)
        {
            bool isNew = !Sessions.TryGetValue(port, out Session? session);
            session ??= Sessions[port] = new Session(port);
            try
            {
                var panel = new SimulatedPanel(module, session, options);
                session.Add(panel);
                panel.App.Own(new Membership(port, session, panel));
                if (isNew)
                    Console.WriteLine($"Simulator: {session.Address}");
                return panel.App;
            }
            finally
            {
                CloseIfEmpty(port, session);
            }
        }
    }

    private static void CloseIfEmpty(int port, Session session)
    {
        if (session.Panels.Count > 0)
            return;
        Sessions.Remove(port);
        session.Dispose();
    }

    private sealed class Provider : IBusProvider
    {
        public string Kind => "sim";

        public DisplayApp Create(OledModule panel, string bus, DisplayAppOptions options) =>
            BrowserSimulator.Create(panel, new BusString(bus), options);
    }

    private sealed class Membership(int port, Session session, SimulatedPanel panel) : IDisposable
    {
        public void Dispose()
        {
            lock (Sessions)
            {
                session.Remove(panel);
                CloseIfEmpty(port, session);
            }
        }
    }
}
