using System.Text;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class BadScreenTests
{
    private const string Sample = """
        <Screen version="1">
          <Style path="look.css" />
          <Label class="big" text-align="center">
            Grüße
            21 °C
          </Label>
        </Screen>
        """;

    [Theory]
    [InlineData("<Lable />", "2:2", "Did you mean 'Label'?")]
    [InlineData("<Label txet='a' />", "2:8", "Did you mean 'text'?")]
    [InlineData("<Label overflow='marque' />", "2:18", "Did you mean 'marquee'?")]
    [InlineData("<Label text='ab {dtaa}' />", "2:18", "Did you mean 'data'?")]
    [InlineData("<Icon sprite='wfii' />", "2:15", "Did you mean 'wifi'?")]
    [InlineData("<Icon sprite='no.png' />", "2:15", "no such file")]
    [InlineData("<Row gap='1,5' />", "2:11", "whole number")]
    [InlineData("<BigNumber format='D' />", "2:20", "number format")]
    [InlineData("<Carousel interval='0' />", "2:21", "above zero")]
    [InlineData("<Slider minimum='5' />", "2:2", "cannot run from 5 to 1")]
    [InlineData("<Slider maximum='{data}' />", "2:18", "cannot follow data")]
    [InlineData("<Repeat items='{data}'><Sparkline capacity='0' /></Repeat>", "2:25", "capacity")]
    [InlineData("<Label><Label /></Label>", "2:9", "cannot hold")]
    [InlineData("<Row>words</Row>", "2:6", "Put it in a <Label>")]
    [InlineData("<Row><Style /></Row>", "2:7", "directly inside <Screen>")]
    [InlineData("<Toast />", "2:2", "Use `toast`")]
    [InlineData("<Label text='a' Text='b' />", "2:17", "same attribute")]
    [InlineData("<Label text='{data < 1}' />", "2:20", "&lt;")]
    [InlineData("<Label text='{data && 1}' />", "2:21", "'and' for &&")]
    [InlineData("<Row>\n</Column>", "3:3", "does not match")]
    [InlineData("<Style>\n  Label { colour: 1 }</Style>", "3:11", "no style property 'colour'")]
    [InlineData("<Button open='dsiks' /><Page name='disks' />", "2:15", "Did you mean 'disks'?")]
    [InlineData("<Button publish='bus' topic='a' />", "2:18", "no <Mqtt> source")]
    [InlineData("<Template name='T' label=''><Row /></Template><T lable='' />", "2:50", "Did you mean 'label'?")]
    [InlineData("<Template name='Unused' a=''><Label text='{b}' /></Template>", "2:44", "no source or value named 'b'")]
    [InlineData("<Template name='T'><Row><T /></Row></Template><T />", "2:26", "uses itself")]
    [InlineData("<Setting name='a' /><Let name='A' value='1' />", "2:32", "already declared")]
    [InlineData("<Alert when='data > 1' text='Hot' />", "2:14", "in braces")]
    [InlineData("<Include path='none.xml' />", "2:16", "no file")]
    [InlineData("<Include path='./screen.xml' />", "2:16", "loop: screen.xml > screen.xml")]
    public void A_mistake_is_placed_and_explained(string body, string place, string cause)
    {
        string error = Assert.Single(Shown.ErrorsOf(body));
        Assert.StartsWith($"{place}: ", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void Every_error_is_listed_in_order() =>
        Assert.Equal(
            ["2:16", "2:28", "3:2", "3:15", "4:2", "5:12", "5:23"],
            Shown
                .ErrorsOf(
                    "<Style>Label { a: 1; gap:  x }</Style>\n<Colum><Label b='' /></Colum>\n<Slider minimum='9' />\n<Row gap='{c}' align='' />"
                )
                .Select(error => error[..error.IndexOf(": ", StringComparison.Ordinal)])
        );

    [Fact]
    public void Commands_are_refused_until_the_program_allows_them() =>
        Assert.Contains("AllowCommands", Assert.Single(Shown.ErrorsOf("<Button run='true' />", new ScreenFileOptions())));

    [Theory]
    [InlineData("<!DOCTYPE Screen [<!ENTITY a 'b'>]><Screen>&a;</Screen>", "cannot have a DTD")]
    [InlineData("<Screen version='2'><Hologram /></Screen>", "Upgrade the program")]
    [InlineData("<Screen version='one' />", "not a format version")]
    [InlineData("<Column />", "inside <Screen")]
    [InlineData("", "empty")]
    [InlineData("<?xml version='1.0' encoding='klingon'?><Screen />", "no encoding")]
    public void A_file_of_the_wrong_kind_is_refused(string text, string cause)
    {
        using var folder = new Scratch();
        Assert.Contains(cause, Assert.Single(ScreenFile.Check(folder.Write("a.xml", text))).Message);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused()
    {
        Assert.Contains("1 MB", Assert.Single(Shown.ErrorsOf(new string(' ', 1 << 20))));
        Assert.Contains("32 deep", Assert.Single(Shown.ErrorsOf(Times(50_000, _ => "<Row>"))));
        Assert.Contains("10000 elements", Assert.Single(Shown.ErrorsOf(Times(10_001, _ => "<Row/>"))));
        Assert.Equal(201, Shown.ErrorsOf(Times(5000, _ => "<Rwo/>")).Length);

        string doubling = Times(25, i => $"<Template name='T{i + 1}'><T{i} /><T{i} /></Template>");
        Assert.Contains(
            "10000 elements",
            Assert.Single(Shown.ErrorsOf($"<Template name='T0'><Row /></Template>{doubling}<T25 />"))
        );
        string lets = Times(40, i => $"<Let name='v{i + 1}' value='{{v{i}}}{{v{i}}}' />");
        Assert.Contains("500 parts", Shown.ErrorsOf($"<Let name='v0' value='ha' />{lets}")[0]);
        string repeats = Times(6, _ => "<Repeat items='1,2,3,4,5,6,7,8,9'>") + Times(6, _ => "</Repeat>");
        Assert.Contains("repeated elements", Shown.ErrorsOf(repeats)[0]);

        static string Times(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(0, count).Select(piece));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n", "")]
    [InlineData("utf-8", false, "\r", "\n<?xml version='1.0' encoding='UTF-16'?>")]
    [InlineData("utf-16", true, "\r\n", "<?xml version='1.0' encoding='utf-8'?>")]
    [InlineData("utf-16", false, "\n", "")]
    [InlineData("utf-16BE", true, "\n", "")]
    [InlineData("iso-8859-1", false, "\r\n", "<?xml version='1.0' encoding='Windows-1252'?>")]
    public void Any_encoding_line_ending_and_letter_case_gives_the_same_screen(
        string name,
        bool marked,
        string newLine,
        string declaration
    )
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string shouted = Sample
            .Replace("Label", "LABEL")
            .Replace("text-align=\"center\"", "TextAlign=\"Center\"")
            .Replace("Screen", "screen");
        AssertSame(
            Draw(Encoding.UTF8.GetBytes(Sample), ".big { font: bold }"u8.ToArray()),
            Draw(Save(declaration + shouted), Save(".BIG {\nFONT: BOLD }"))
        );

        byte[] Save(string text) =>
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(newLine))];
    }

    [Fact]
    public void A_legacy_encoding_that_is_not_declared_is_not_guessed()
    {
        MarkupError error = Assert
            .Throws<MarkupException>(() => Draw(Encoding.Latin1.GetBytes(Sample), []))
            .Errors.Single();
        Assert.Equal((4, 7), (error.Line, error.Column));
        Assert.Contains("not UTF-8", error.Message);
    }

    [Fact]
    public void A_damaged_file_loads_or_gives_markup_errors()
    {
        using var folder = new Scratch();
        string good = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.screen.xml"));
        int[] quotes = [.. good.Index().Where(each => each.Item == '"').Select(each => each.Index)];
        string[] values = ["", " ", "-1", "1e99", "{", "{null}", "{now}", "a,b", "{[]}", "2147483647", "/", "#", "x 1"];
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            string damaged = good;
            foreach (
                int pair in Enumerable
                    .Range(0, 3)
                    .Select(_ => random.Next(2, quotes.Length / 2))
                    .Distinct()
                    .OrderDescending()
            )
                damaged =
                    damaged[..(quotes[2 * pair] + 1)]
                    + values[random.Next(values.Length)]
                    + damaged[quotes[2 * pair + 1]..];
            Exception? error = Record.Exception(() =>
                ScreenFile.Check(folder.Write("a.xml", damaged), new() { AllowCommands = true })
            );
            Assert.True(error is null, $"{error}\n{damaged}");
        }
    }

    private static Surface Draw(byte[] screen, byte[] sheet)
    {
        using var folder = new Scratch();
        File.WriteAllBytes(folder["screen.xml"], screen);
        File.WriteAllBytes(folder["look.css"], sheet);
        using ScreenFile file = ScreenFile.Load(folder["screen.xml"], new() { HotReload = false });
        using var tester = new ScreenTester(OneBit);
        Label label = tester.Root.Add(file.CreateView()).Require<Label>();
        Assert.Equal(("Grüße\n21 °C", Font.Bold), (label.Text, label.Font));
        return tester.Capture();
    }
}
