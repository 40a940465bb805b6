using System.Runtime.CompilerServices;
using Toolkit.Markup;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Markup;

public class ReloadTests
{
    [Fact]
    public void A_reload_keeps_the_page_the_focus_and_a_charts_history()
    {
        const string Body = """
            <Carousel>
              <Sparkline value="{data}" />
              <Menu><Button text="A" /><Menu title="More"><Button text="B" />NEW<Button text="C" /></Menu></Menu>
            </Carousel>
            """;
        using var shown = new Shown(Body.Replace("NEW", ""), "1");
        shown.Set(2);
        shown.Get<Carousel>().Index = 1;
        shown.Tester.Advance(Seconds(1));
        shown.View.Query<Button>().First(button => button.Text == "More").Focus();
        shown.Tester.Press(Submit, Next);
        shown.Tester.Advance(Seconds(1));

        Assert.True(shown.Edit(Body.Replace("NEW", """<Button text="New" />""")));
        shown.Set(3);
        Assert.Contains(shown.View.Query<Button>(), button => button.Text == "New");
        Assert.Equal(1, shown.Get<Carousel>().Index);
        Assert.Equal("C", (shown.Tester.Screen.Focused as Button)?.Text);
        Assert.Equal([1.0, 2.0, 3.0], shown.Get<Sparkline>().Series[0].Values.ToArray());
    }

    [Fact]
    public void A_reload_does_not_pass_a_dismissal_on_to_another_alert()
    {
        const string Hot = """<Alert when="{data > 80}" text="Hot" /><Label />""";
        using var shown = new Shown(Hot, "100");
        shown.Tester.Press(Submit);
        shown.Tester.Advance(Seconds(1));
        shown.Edit("""<Alert when="{data > 90}" text="Fire" />""" + Hot);
        Assert.Equal("Fire", shown.Tester.Screen.Overlays.Single().Require<Label>().Text);
    }

    [Fact]
    public void A_reload_keeps_a_logs_lines_until_what_it_logs_is_edited()
    {
        using var shown = new Shown("""<LogView line="{data}" />""", "one");
        shown.Set("two\n\nthree");
        shown.Edit("""<LogView line="{data}" wrap="false" />""");
        shown.Set("four");
        Assert.Equal(["one", "two", "", "three", "four"], Lines());
        shown.Edit("""<LogView line="{data}!" />""");
        Assert.Equal(["four!"], Lines());

        IEnumerable<string> Lines() => Enumerable.Range(0, shown.Get<LogView>().Count).Select(i => shown.Get<LogView>()[i]);
    }

    [Fact]
    public void A_reload_keeps_an_open_page_and_the_way_back()
    {
        using var shown = new Shown("""<Button open="p" /><Page name="p"><Label text="old" /></Page>""");
        shown.Tester.Press(Submit);
        shown.Edit("""<Button open="p" /><Page name="p"><Label text="new" /></Page>""");
        Assert.Equal(["new"], shown.Texts);
        shown.Tester.Press(Cancel);
        shown.Tester.Advance(Seconds(1));
        Assert.IsType<Button>(shown.Tester.Screen.Focused);
    }

    [Fact]
    [Trait(FieldReport, "40 https://github.com/sunfounder/pironman/issues/17")]
    public void A_bad_edit_keeps_the_last_good_screen_alive()
    {
        using var shown = new Shown("""<Label text="{data}" />""", "1");
        Assert.False(shown.Edit("<Lable />"));
        shown.Set(2);
        Assert.Equal(["2"], shown.Texts);
        Assert.Contains($"Error: {shown.File.Errors.Single()}", shown.Log.Lines);
        Assert.True(shown.Edit("""<Label text="={data}" />"""));
        Assert.Equal(["=2"], shown.Texts);
        Assert.Empty(shown.File.Errors);
    }

    [Fact]
    public void Saving_by_renaming_and_making_a_missing_include_both_reload()
    {
        using var folder = new Scratch();
        using ScreenFile file = ScreenFile.Load(
            folder.Write("a.xml", Shown.Wrap("<Label>one</Label>")),
            new() { Logger = new ListLogger() }
        );
        using var tester = new ScreenTester(OneBit);
        ScreenView view = tester.Root.Add(file.CreateView());
        File.Move(folder.Write("a.tmp", Shown.Wrap("<Include path='new/b.xml' />")), folder["a.xml"], overwrite: true);
        WaitUntil(() => file.Errors.Count == 1);
        folder.Write("new/b.xml", Shown.Wrap("<Label>two</Label>"));
        WaitUntil(() =>
        {
            tester.Advance(TimeSpan.Zero);
            return view.Require<Label>().Text == "two";
        });
        Assert.Equal(new FilePosition(folder["new/b.xml"], 2, 2), view.GetPositions()[view.Require<Label>()]);
    }

    [Fact]
    public void Nothing_keeps_the_widgets_of_an_earlier_version_or_of_a_removed_item()
    {
        const string Body =
            """<Setting name="on" default="true" /><Toggle value="{on}" /><Repeat items="{data}"><Label text="{now} {on}" /></Repeat>""";
        using var shown = new Shown(Body, "[1]");
        WeakReference[] old = Weakly(shown);
        shown.Edit(Body);
        shown.Edit(Body);
        shown.Tester.Advance(Seconds(2));
        GC.Collect();
        Assert.DoesNotContain(old, reference => reference.IsAlive);

        old = [Weakly(shown)[1]];
        shown.SetJson("[]");
        shown.Tester.Advance(Seconds(2));
        GC.Collect();
        Assert.False(old[0].IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Weakly(Shown shown) => [new(shown.Get<Toggle>()), new(shown.Get<Label>())];
}
