using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

/// <summary>What the loader does with sources, for which files stand.</summary>
public class LiveSourceTests
{
    private const string Sources = """<File name="a" path="a.txt" every="1s" /><File name="b" path="b.txt" every="1h" />""";

    [Fact]
    public void A_source_that_fails_marks_only_its_own_widgets_and_is_logged_once()
    {
        using var shown = new Shown(
            Sources
                + """<Column visible="{a > 0}"><Label name="a" text="{a}" /><Label name="b" text="{b}" /></Column><Sparkline value="{a}" />""",
            prepare: WriteBoth
        );
        shown.Until(() => shown.Texts is ["1", "2"]);
        File.Delete(shown.Folder["a.txt"]);
        Pass(shown, () => shown.Get<Sparkline>().Series[0].Values.ToArray().Count(double.IsNaN) >= 3);
        Assert.Equal(["1", "2"], shown.Texts);
        Assert.Equal(
            [shown.Get<Label>("a"), shown.Get<Sparkline>()],
            shown.View.Query<Widget>().Where(widget => widget.IsStale)
        );
        Assert.StartsWith("Warning: The source 'a' failed", Assert.Single(shown.Log.Lines));

        File.Move(shown.Folder.Write("next.txt", "3"), shown.Folder["a.txt"]);
        Pass(shown, () => shown.Texts is ["3", "2"]);
        Assert.DoesNotContain(shown.View.Query<Widget>(), widget => widget.IsStale);
    }

    [Fact]
    public void A_reload_keeps_a_source_that_is_unchanged_and_restarts_one_that_is_not()
    {
        using var shown = new Shown(Sources + """<Label text="{b}" />""", prepare: WriteBoth);
        shown.Until(() => shown.Texts is ["2"]);
        shown.Folder.Write("b.txt", "5");
        shown.Edit(Sources + """<Label text="={b}" />""");
        Assert.Equal(["=2"], shown.Texts);
        shown.Edit(Sources.Replace("1h", "2h") + """<Label text="={b}" />""");
        shown.Until(() => shown.Texts is ["=5"]);
    }

    [Fact]
    public void Two_screens_share_one_run_of_a_command()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        const string Body = """<Command name="n" run="echo x >> runs; wc -l &lt; runs" every="1h" /><Label text="{n}" />""";
        Assert.Contains("AllowCommands", Assert.Single(Shown.ErrorsOf(Body, new ScreenFileOptions())));
        using var shown = new Shown(Body, options: new() { AllowCommands = true });
        using var other = new ScreenTester(FourBit);
        Label second = other.Root.Add(shown.File.CreateView()).Require<Label>();
        shown.Until(() => shown.Texts is ["1"]);
        other.Advance(TimeSpan.Zero);
        Assert.Equal(("1", "x\n"), (second.Text, File.ReadAllText(shown.Folder["runs"])));
    }

    [Fact]
    public void An_attribute_that_asks_whether_a_source_is_stale_is_not_struck_through_for_it()
    {
        using var shown = new Shown(
            Sources + """<Label text="{stale(a) ? 'down' : a}" /><Label name="other" text="{stale(b) ? 'down' : a}" />""",
            prepare: WriteBoth
        );
        shown.Until(() => shown.Texts is ["1", "1"]);
        File.Delete(shown.Folder["a.txt"]);
        Pass(shown, () => shown.Texts is ["down", "1"]);
        Assert.Equal([shown.Get<Label>("other")], shown.View.Query<Widget>().Where(widget => widget.IsStale));
    }

    [Fact]
    public void A_counter_has_a_rate_from_its_second_reading_except_across_a_fall_or_an_outage()
    {
        const string Body = """
            <File name="net" path="net.json" every="1d" />
            <Repeat items="{net}"><Label text="{item.key} {perSecond(net[item.key])}" /></Repeat>
            """;
        using var shown = new Shown(Body, prepare: folder => folder.Write("net.json", """{ "b": 100 }"""));
        shown.Until(() => shown.Texts is ["b --"]);
        SourceCell source = shown.File.Plan.Cells.Values.OfType<SourceCell>().Single();

        Assert.Equal(["a --", "b 50"], After(2, """{ "a": 7, "b": 200 }"""));
        shown.Edit(Body);
        Assert.Equal(["a --", "b 50"], shown.Texts);
        Assert.Equal(["a 0", "b --"], After(4, """{ "a": 7, "b": 3 }"""));
        source.Fail("It is away.");
        Assert.Equal(["b --"], After(1, """{ "b": 9 }"""));
        Assert.Equal(["b 2"], After(0.5, """{ "b": 10 }"""));

        string[] After(double seconds, string json)
        {
            shown.Tester.Advance(Seconds(seconds));
            source.Publish(DataValue.Parse(json));
            shown.Tester.Advance(TimeSpan.Zero);
            return shown.Texts;
        }
    }

    [Fact]
    public void A_new_cause_of_an_outage_is_logged_but_one_that_keeps_changing_cannot_fill_the_log()
    {
        using var shown = new Shown("""<File name="b" path="b.txt" every="1h" /><Label text="{b}" />""", prepare: WriteBoth);
        shown.Until(() => shown.Texts is ["2"]);
        SourceCell source = shown.File.Plan.Cells.Values.OfType<SourceCell>().Single();
        foreach (string cause in (string[])["refused", "refused", "bad-key", "refused", "3", "4", "5"])
            source.Fail(cause);
        source.Publish(1);
        source.Fail("refused");
        Assert.Equal(["refused", "bad-key", "3", "again.", "refused"], shown.Log.Lines.Select(line => line.Split(' ')[^1]));
    }

    [Fact]
    public void The_time_in_a_sample_does_not_make_one_each_second()
    {
        using var shown = new Shown("""<LogView line="{now:HH:mm:ss} {data}" /><Sparkline value="{now - now + 1}" />""");
        shown.Tester.Advance(Seconds(3));
        Assert.Equal(0, shown.Get<LogView>().Count);
        shown.Set("up");
        shown.Tester.Advance(Seconds(3));
        Assert.Equal((1, 7), (shown.Get<LogView>().Count, shown.Get<Sparkline>().Count));
    }

    private static void WriteBoth(Scratch folder)
    {
        folder.Write("a.txt", "1");
        folder.Write("b.txt", "2");
    }

    /// <summary>In small steps, so that a read which is under way is never taken to be late.</summary>
    private static void Pass(Shown shown, Func<bool> condition) =>
        WaitUntil(() =>
        {
            Thread.Sleep(1);
            shown.Tester.Advance(Seconds(0.01));
            return condition();
        });
}
