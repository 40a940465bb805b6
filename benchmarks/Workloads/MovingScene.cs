namespace Toolkit.Benchmarks.Workloads;

/// <summary>Screens of widgets in which much of the picture changes in every frame.</summary>
internal sealed class MovingScene : Rig
{
    public static readonly string[] Modules = ["sh1106-128x64", "ssd1327-128x128"];
    public static readonly string[] Names = ["chart", "gauge", "scroll", "sprites", "wire", "solid"];

    private const int BallSide = 16;

    private readonly Action<int> _change;
    private int _frame;

    public MovingScene(string module, string name)
        : base(module, care: CarePolicy.Off)
    {
        _change = name switch
        {
            "chart" => AddChart(),
            "gauge" => AddGauge(),
            "scroll" => AddList(),
            "sprites" => AddBalls(),
            "wire" => AddCube(solid: false),
            "solid" => AddCube(solid: true),
            _ => throw new ArgumentException($"There is no workload {name}. Use one of: {string.Join(", ", Names)}.", nameof(name)),
        };
        Frame();
    }

    /// <summary>A lit disc on a transparent square.</summary>
    public static Sprite Ball()
    {
        var disc = new Surface(BallSide, BallSide);
        new Canvas(disc, 2).FillCircle(7.5, 7.5, 7.35);
        return Sprite.FromAscii(disc.ToAscii());
    }

    public void Frame()
    {
        _change(_frame++);
        Screen.Step();
    }

    private Action<int> AddChart()
    {
        var chart = new LineChart(60) { Minimum = 0, Maximum = 100 };
        Screen.Root.Add(new Column { new Label("Load"), chart });
        return frame => chart.Append(Math.Floor(50 + 45 * Math.Sin(frame / 5.0)));
    }

    private Action<int> AddGauge()
    {
        Gauge gauge = Screen.Root.Add(new Gauge { Maximum = 100, Grow = 1 });
        return frame => gauge.Value = frame % 100;
    }

    private Action<int> AddList()
    {
        ScrollView list = Screen.Root.Add(new ScrollView());
        foreach (int row in Enumerable.Range(0, 40))
            list.Add(new Label($"Line {row} of the list"));
        return frame => list.Offset = frame % 200;
    }

    private Action<int> AddBalls()
    {
        Sprite ball = Ball();
        var balls = new ImageView[20];
        foreach (ref ImageView view in balls.AsSpan())
            view = Screen.Root.Add(new ImageView(ball) { Position = default(Point), Width = BallSide, Height = BallSide });
        Size field = new(Screen.Size.Width - BallSide, Screen.Size.Height - BallSide);
        return frame =>
        {
            for (int i = 0; i < balls.Length; i++)
            {
                Point speed = new(1 + i % 3, 1 + i % 2);
                balls[i].Translation = new Point((37 * i + speed.X * frame) % field.Width, (23 * i + speed.Y * frame) % field.Height);
            }
        };
    }

    private Action<int> AddCube(bool solid)
    {
        CubeView cube = Screen.Root.Add(new CubeView(solid) { Grow = 1 });
        return frame => cube.Turn = frame / 100f;
    }
}
