namespace Toolkit.Tests.Widgets;

/// <summary>What a widget needs to run behaviours for parts of its own, as a scene does for its objects.</summary>
public sealed class BehaviourHostingTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);
    private readonly List<string> _log = [];

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_suspended_behaviour_acts_as_if_it_were_off_screen()
    {
        Script script = _tester.Root.AddBehaviour(new Script("a", 0, _log) { Asleep = true });
        _tester.Capture();
        Assert.Empty(_log);

        script.Asleep = false;
        Tween tween = script.Animate().Wait(Seconds(9));
        _tester.Capture();
        script.Asleep = true;
        _tester.Capture();
        Assert.Equal(["wake a", "a"], _log);
        Assert.False(tween.IsRunning || script.IsActiveAndEnabled);
    }

    [Fact]
    public void Updates_go_by_execution_order_and_then_by_arrival_however_many_come_and_go()
    {
        List<Script> scripts = [];
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            scripts.Add(_tester.Root.AddBehaviour(new Script($"{i}", random.Next(-1, 2), _log)));
            if (random.Next(3) > 0)
            {
                Script leaving = scripts[random.Next(scripts.Count)];
                leaving.Destroy();
                scripts.Remove(leaving);
            }
            _log.Clear();
            _tester.Screen.Step();
            Assert.Equal(scripts.OrderBy(script => script.Order).Select(script => script.Name), _log);
        }
    }

    private sealed class Script(string name, int order, List<string> log) : Behaviour
    {
        public string Name => name;

        public bool Asleep
        {
            set => Suspended = value;
        }

        protected override int ExecutionOrder => order;

        protected override void Awake() => log.Add($"wake {name}");

        protected override void Update() => log.Add(name);
    }
}
