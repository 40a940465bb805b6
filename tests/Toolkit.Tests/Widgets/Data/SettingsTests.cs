using System.Net;
using System.Text;

namespace Toolkit.Tests.Widgets;

public sealed class SettingsTests : IDisposable
{
    private static readonly string Fixture = Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.settings.json");

    private readonly Scratch _folder = new();
    private readonly VirtualClock _clock = new();
    private readonly List<string> _warnings = [];

    private string FilePath => _folder["settings.json"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_of_format_1_opens_whole()
    {
        File.Copy(Fixture, FilePath);
        using StoredSettings settings = Open();
        VisitEveryType(settings, write: false);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Every_type_is_written_as_format_1_spells_it()
    {
        using (StoredSettings settings = Open())
            VisitEveryType(settings, write: true);
        Assert.Equal(File.ReadAllText(Fixture), File.ReadAllText(FilePath));
    }

    [Fact]
    public async Task A_process_that_is_killed_at_any_step_of_a_write_leaves_the_old_values_or_the_new()
    {
        List<string> outcomes = [];
        for (int step = 1, status = -1; status != 0; step++)
        {
            Assert.InRange(step, 1, 10);
            Write("""{ "first": "old", "second": "old" }""");
            status = (await ChildProgram.RunAsync("Toolkit.Probe", ["settings", FilePath, $"{step}"])).Status;
            using StoredSettings settings = Open();
            outcomes.Add($"{settings.Get("first", "").Value} {settings.Get("second", "").Value}");
        }
        Assert.Equal(["old old", "old old", "old old", "old old", "new new", "new new"], outcomes);
        Assert.Empty(_warnings);
        Assert.Equal([FilePath], Directory.GetFiles(_folder.Folder));
    }

    [Theory]
    [InlineData("", "not JSON at line 1")]
    [InlineData("{\n\"format\": 1, \"values\": { \"a\": 1", "not JSON at line 2")]
    [InlineData("\0\0\0\0", "not JSON")]
    [InlineData("[1]", "no \"format\"")]
    [InlineData("""{ "format": 1 }""", "no \"values\"")]
    [InlineData("""{ "format": 1, "values": { "a": 1, "a": 2 } }""", "damaged")]
    [InlineData("""{ "format": 1, "values": { "a": "\ud800" } }""", "damaged")]
    [InlineData("""{ "format": 1, "values": { "a": "Küche" } }""", "not UTF-8")]
    [InlineData("""{ "format": 2, "entries": [] }""", "format 2, from a newer release")]
    public void A_damaged_or_newer_file_is_set_aside_with_a_warning(string text, string cause)
    {
        File.WriteAllText(FilePath + ".aside-1", "earlier");
        File.WriteAllText(FilePath, text, Encoding.Latin1);
        using (StoredSettings settings = Open())
            settings.Get("a", 5).Value++;

        Assert.Contains(cause, Assert.Single(_warnings));
        Assert.Equal("earlier", File.ReadAllText(FilePath + ".aside-1"));
        Assert.Equal(text, File.ReadAllText(FilePath + ".aside-2", Encoding.Latin1));
        Assert.Contains("\"a\": 6", File.ReadAllText(FilePath));
    }

    [Fact]
    public void Unknown_keys_and_edits_made_while_running_are_kept()
    {
        Write("""{ "mine": 1 }""");
        using (StoredSettings settings = Open())
        {
            settings.Get("mine", 0).Value++;
            File.WriteAllText(FilePath, """{ "format": 1, "note": "x", "values": { "mine": 1, "later": { "list": [1.50, 1e999] } } }""");
        }
        string packed = string.Concat(File.ReadAllText(FilePath).Where(letter => !char.IsWhiteSpace(letter)));
        Assert.Equal("""{"format":1,"note":"x","values":{"mine":2,"later":{"list":[1.50,1e999]}}}""", packed);
    }

    [Fact]
    public void A_file_from_an_editor_opens_and_its_comments_are_not_lost()
    {
        const string Text = "{ \"format\": 1.0, // by hand\r\n \"values\": { \"wake\": \"6:30\", \"count\": \"3\", } }";
        File.WriteAllText(FilePath, Text, Encoding.Unicode);
        using (StoredSettings settings = Open())
        {
            Assert.Equal(new TimeOnly(6, 30), settings.Get("wake", TimeOnly.MinValue).Value);
            Assert.Equal(3, settings.Get("count", 0).Value++);
        }
        Assert.Equal(Text, File.ReadAllText(FilePath + ".aside-1"));
    }

    [Fact]
    public void A_write_that_keeps_failing_copies_the_comments_aside_once()
    {
        Write("{ /* by hand */ }");
        Directory.CreateDirectory(FilePath + ".tmp");
        using StoredSettings settings = Open();
        settings.Get("count", 0).Value = 1;
        for (int attempt = 0; attempt < 3; attempt++)
            Assert.False(settings.Save());
        Assert.Single(Directory.GetFiles(_folder.Folder, "*.aside-*"));
        Assert.Equal(2, _warnings.Count);
    }

    [Fact]
    public void A_value_of_the_wrong_kind_gives_the_default_and_a_warning_and_stays_in_the_file()
    {
        Write("""{ "a": "21,5", "b": 2.5, "c": "30", "d": "10.1", "e": 9, "f": null, "g": 3000000000 }""");
        using (StoredSettings settings = Open())
        {
            Assert.Equal(20.0, settings.Get("a", 20.0).Value);
            Assert.Equal(1, settings.Get("b", 1).Value);
            Assert.Equal(TimeSpan.Zero, settings.Get("c", TimeSpan.Zero).Value);
            Assert.Equal(IPAddress.Any, settings.Get("d", IPAddress.Any).Value);
            Assert.Equal(DayOfWeek.Monday, settings.Get("e", DayOfWeek.Monday).Value);
            Assert.True(settings.Get("f", true).Value);
            Assert.Equal(1, settings.Get("g", 1).Value++);
        }
        Assert.Equal("abcdefg", string.Concat(_warnings.Select(warning => warning[1])));
        Assert.Contains("\"21,5\"", File.ReadAllText(FilePath));
    }

    [Fact]
    public void An_edit_is_written_in_seconds_and_a_restless_value_seldom()
    {
        using StoredSettings settings = Open();
        Observable<int> value = settings.Get("value", 0);
        _clock.Advance(Seconds(60));
        Assert.False(File.Exists(FilePath));
        value.Value = 1;
        _clock.Advance(Seconds(3));
        Assert.Contains("\"value\": 1", File.ReadAllText(FilePath));

        int steps = 0;
        settings.File!.AfterStep = () => steps++;
        for (int second = 0; second < 3600; second++)
        {
            value.Value++;
            _clock.Advance(Seconds(1));
        }
        const int StepsInAWrite = 5;
        Assert.InRange(steps / StepsInAWrite, 12, 20 + 12);
    }

    [Fact]
    public void A_file_that_cannot_be_written_warns_once_and_is_tried_again()
    {
        Directory.CreateDirectory(FilePath);
        using StoredSettings settings = Open();
        settings.Get("value", 0).Value = 1;
        Assert.False(settings.Save());
        _clock.Advance(Seconds(600));
        Assert.Contains("is a folder", Assert.Single(_warnings));

        Directory.Delete(FilePath);
        _clock.Advance(Seconds(300));
        Assert.Contains("\"value\": 1", File.ReadAllText(FilePath));
    }

    [Fact]
    public void Values_too_large_to_open_again_are_not_written()
    {
        Write("""{ "text": "old" }""");
        using StoredSettings settings = Open();
        settings.Get("text", "").Value = new string('x', 1 << 20);
        Assert.False(settings.Save());
        Assert.Contains("old", File.ReadAllText(FilePath));
    }

    [Fact]
    public void A_new_file_is_private_and_a_link_stays_a_link()
    {
        if (OperatingSystem.IsWindows())
            return;
        File.CreateSymbolicLink(FilePath, _folder["data/real.json"]);
        using (StoredSettings settings = Open())
            settings.Get("password", "").Value = "secret";
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(_folder["data/real.json"]));
        Assert.NotNull(new FileInfo(FilePath).LinkTarget);
    }

    [Fact]
    public void Half_a_surrogate_pair_never_damages_the_file()
    {
        using var scratch = new Scratch();
        using (var settings = new StoredSettings(scratch["s.json"]))
        {
            Assert.Throws<ArgumentException>(() => settings.Get("name\uD83C", ""));
            settings.Get("name", "").Value = "cut \uD83C";
            settings.Get("volume", 0).Value = 7;
            Assert.True(settings.Save());
        }
        using var reopened = new StoredSettings(scratch["s.json"]);
        Assert.Equal(7, reopened.Get("volume", 0).Value);
    }

    [Fact]
    public void A_key_has_one_setting_of_one_supported_type()
    {
        using var settings = new StoredSettings(null);
        Assert.Same(settings.Get("a", 1), settings.Get("a", 2));
        Assert.Contains("'a' is in use as Int32", Assert.Throws<ArgumentException>(() => settings.Get("a", "")).Message);
        Assert.Contains("cannot be a Uri", Assert.Throws<ArgumentException>(() => settings.Get<Uri?>("b", null)).Message);
    }

    private static void VisitEveryType(StoredSettings settings, bool write)
    {
        Visit("heating", true);
        Visit("count", -7);
        Visit("total", 9007199254740993);
        Visit("gain", 0.1f);
        Visit("target", 21.5);
        Visit("unread", double.NaN);
        Visit("name", "Küche \"1\"\n");
        Visit("nothing", null, "something");
        Visit("day", DayOfWeek.Friday);
        Visit("wake", new TimeOnly(6, 30));
        Visit("away", new DateOnly(2028, 2, 29));
        Visit("boost", new TimeSpan(1, 2, 3, 4, 500));
        Visit("address", IPAddress.Parse("192.0.2.17"));

        void Visit<T>(string key, T? value, T? fallback = default)
        {
            Observable<T?> setting = settings.Get(key, fallback);
            if (write)
                setting.Value = value;
            else
                Assert.Equal(value, setting.Value);
        }
    }

    private StoredSettings Open() => new(FilePath, _warnings.Add, _clock);

    private void Write(string values) => File.WriteAllText(FilePath, $$"""{ "format": 1, "values": {{values}} }""");
}
