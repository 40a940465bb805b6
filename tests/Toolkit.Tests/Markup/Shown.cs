using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

/// <summary>A screen file on an emulated panel. Its model has <c>data</c>, which a test sets.</summary>
internal sealed class Shown : IDisposable
{
    private readonly Observable<DataValue> _data = new(default);

    public Shown(
        string body,
        string data = "null",
        ScreenFileOptions? options = null,
        string module = OneBit,
        Action<Scratch>? prepare = null
    )
    {
        prepare?.Invoke(Folder);
        _data.Value = DataValue.Parse(data);
        Tester = new ScreenTester(module);
        options ??= new();
        options = options with
        {
            Model = (options.Model ?? new()).Add("data", _data),
            HotReload = false,
            Logger = Log,
            Clock = Tester.Clock,
        };
        File = ScreenFile.Load(Write(body), options);
        View = Tester.Root.Add(File.CreateView());
        Tester.Advance(TimeSpan.Zero);
    }

    public Scratch Folder { get; } = new();

    public ListLogger Log { get; } = new();

    public ScreenTester Tester { get; }

    public ScreenFile File { get; }

    public ScreenView View { get; }

    public string[] Texts => [.. View.Query<Label>().Select(label => label.Text)];

    public string? Toast => Tester.Screen.Overlays.OfType<Toast>().FirstOrDefault()?.Require<Label>().Text;

    public static string Wrap(string body) => $"<Screen version=\"1\">\n{body}\n</Screen>";

    /// <summary>Each error as <c>LINE:COLUMN: cause</c>. The body starts on line 2.</summary>
    public static string[] ErrorsOf(string body, ScreenFileOptions? options = null)
    {
        using var folder = new Scratch();
        options ??= new() { Data = DataValue.Record(("data", 1)), AllowCommands = true };
        return
        [
            .. ScreenFile
                .Check(folder.Write("screen.xml", Wrap(body)), options)
                .Select(error => $"{error}"[(error.File.Length + 1)..]),
        ];
    }

    public T Get<T>(string? name = null)
        where T : Widget => View.Require<T>(name);

    public void Set(DataValue value)
    {
        _data.Value = value;
        Tester.Advance(TimeSpan.Zero);
    }

    public void SetJson(string json) => Set(DataValue.Parse(json));

    public bool Edit(string body)
    {
        Write(body);
        bool good = File.Reload();
        Tester.Advance(Seconds(0.1));
        return good;
    }

    /// <summary>Runs frames until work on another thread has shown.</summary>
    public void Until(Func<bool> condition) =>
        WaitUntil(() =>
        {
            Tester.Advance(TimeSpan.Zero);
            return condition();
        });

    public void Dispose()
    {
        Tester.Dispose();
        File.Dispose();
        Folder.Dispose();
    }

    private string Write(string body) => Folder.Write("screen.xml", Wrap(body));
}
