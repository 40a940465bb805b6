using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class ExpressionTests
{
    private static readonly DataValue Data = DataValue.Parse(
        """
        { "n": 48250, "half": 0.5, "text": "Hi there", "digits": "12", "on": true, "none": null, "my-key": 7,
          "list": [3, 1, 2], "disks": [{ "path": "/", "used": 5 }, { "path": "/srv", "used": 9 }] }
        """
    );

    [Theory]
    [InlineData("{d.n / 1000:F1} °C", "48.2 °C")]
    [InlineData("{{{d.half}}}", "{0.5}")]
    [InlineData("{1 + 2 * 3 - -1}|{(1 + 2) * 3}|{7 % 4}|{10 - 2 - 3}|{0.1 + 0.2}", "8|9|3|5|0.3")]
    [InlineData("{(d.n > 70000 ? 'alarm' : '')}|{d.on ? 1 : 2:D2}|{d.none ? 1 : d.on ? 2 : 3}", "|01|2")]
    [InlineData("{d.half lt 1 and not d.none}|{d.half >= 1 || !d.on}|{d.digits == 12}|{'b' > 'a'}", "true|false|true|true")]
    [InlineData(
        "{d.list[0]}{d.list[-1]}{d.list[^2]}{d.list[9]}|{d.list.length}|{d['my-key']}|{D.DISKS[1].Path}",
        "321--|3|7|/srv"
    )]
    [InlineData(
        "{d.missing.deeper:F1}|{d.none + 1}|{1 / 0}|{d.none > 0}|{d.none ?? 'n/a'}|{d.none == null}",
        "--|--|--|false|n/a|true"
    )]
    [InlineData(
        "{d.n:N0}|{d.half:P0}|{255:X2}|{-0.04:F1}|{d.text:F1}|{d.digits:F1}|[{5,3}|{5,-3}]",
        "48,250|50 %|FF|0.0|Hi there|12.0|[  5|5  ]"
    )]
    [InlineData("{'a}b:c'}|{\"it's\"}|{'x' + 1}|{d.digits * 2}", "a}b:c|it's|x1|24")]
    [InlineData(
        "{bytes(0)}|{bytes(1000)}|{bytes(1536)}|{bytes(1048575)}|{bytes(8e12)}|{bytes(null)}",
        "0 B|1.0 KB|1.5 KB|1.0 MB|7.3 TB|--"
    )]
    [InlineData(
        "{rate(12582912)}|{bitrate(125000)}|{compact(999)}|{compact(24040)}|{percent(1, 8)}",
        "12 MB/s|1.0 Mb/s|999|24k|12.5"
    )]
    [InlineData(
        "{duration(59)}|{duration(3661)}|{duration(273600)}|{timer(187)}|{timer(3787)}|{timer(1e300)}",
        "59s|1h 1m|3d 4h|3:07|1:03:07|--"
    )]
    [InlineData(
        "{date(86400)}|{date(1700000000000, 'yyyy')}|{date('2026-03-01T23:30:00Z'):d MMM HH:mm}",
        "1970-01-02 02:00|2023|2 Mar 01:30"
    )]
    [InlineData(
        "{date('2026-03-01 08:00') + 90:HH:mm:ss}|{date(100) - date(40)}|{date('01/02/2026')}|{date(1e300)}",
        "08:01:30|60|--|--"
    )]
    [InlineData(
        "{round(2.5)}{floor(-0.5)}{ceil(1.1)}{abs(-3)}{clamp(9, 0, 5)}|{min(d.list)}{max(1, 4)}{sum(d.list)}{average(d.list)}",
        "3-1235|1462"
    )]
    [InlineData(
        "{join(pluck(d.disks, 'used'), '+')}|{find(d.disks, 'path', '/srv').used}|{split(d.text)[1]}",
        "5+9|9|there"
    )]
    [InlineData(
        "{upper(d.text)}|{replace(d.text, 'e', '3')}|{contains(d.list, 2)}|{length(d.text)}",
        "HI THERE|Hi th3r3|true|8"
    )]
    [InlineData("{where(d.list, n => n > 1)}|{where(d.disks, d => d.used == 9)[0].path}|{where(d.none, x => true)}", "3, 2|/srv|--")]
    [InlineData("{where(d, m => m.value == 7)[0].key}|{length(where(d.list, n => n > d.n))}", "my-key|0")]
    [InlineData("{sort(d.list, n => -n)}|{sort(['b', null, '10', 'A', 9, 'C'], x => x)}", "3, 2, 1|9, 10, A, b, C, --")]
    [InlineData("""{json('a"b\\')}|{json([d.half, d.on, d.none, d.disks[0]])}""", """"
        "a\"b\\"|[0.5,true,null,{"path":"/","used":5}]
        """")]
    public void An_interpolation_gives_its_text(string text, string expected) =>
        Assert.Equal(expected, Evaluate(text).ToString());

    [Theory]
    [InlineData("ab {dd}", 5, "Did you mean 'd'?")]
    [InlineData("{where(d, 'on')}", 10, "Write where(list, x => test)")]
    [InlineData("{where(d, a => where(d, b => 1))}", 10, "inside another")]
    [InlineData("{where(d, a => 1) ?? a}", 22, "no source or value named 'a'")]
    [InlineData("{perSecond(d.n)}", 2, "a path from one source")]
    [InlineData("{byts(1)}", 2, "Did you mean 'bytes'?")]
    [InlineData("{clamp(1)}", 2, "clamp(number, low, high)")]
    [InlineData("{d.n", 5, "Expected '}'")]
    [InlineData("{d.n = 1}", 6, "write ==")]
    [InlineData("{}", 2, "Expected a value")]
    [InlineData("{'open}", 2, "no end")]
    [InlineData("{5s}", 2, "not a number")]
    [InlineData("{1:F999999999}", 4, "not a format")]
    [InlineData("{1,999999}", 4, "width")]
    public void A_mistake_is_placed_and_explained(string text, int column, string cause)
    {
        MarkupError error = Assert.Throws<MarkupException>(() => Evaluate(text)).Errors.Single();
        Assert.Equal(column, error.Column);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("(", "nests")]
    [InlineData("-", "nests")]
    [InlineData("1+", "parts")]
    public void A_huge_expression_is_refused_before_the_stack_ends(string piece, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<MarkupException>(() => Evaluate($"{{{string.Concat(Enumerable.Repeat(piece, 100_000))}1}}"))
                .Message
        );

    [Fact]
    public void Random_expressions_give_a_value_or_a_markup_error()
    {
        string[] values =
        [
            "d",
            "d.list",
            "d.text",
            "d.disks",
            "null",
            "-1e308",
            "0",
            "3",
            "''",
            "'F2'",
            "date(0)",
            "[d, 1]",
        ];
        var random = new Random(1);
        foreach (Function function in Functions.All.Where(each => each.Name != "perSecond"))
        {
            for (int i = 0; i < 60; i++)
            {
                string[] arguments = random.GetItems(values, random.Next(function.Least, function.Most + 1));
                string call = $"{function.Name}({string.Join(function.TakesLambda ? ", d => " : ",", arguments)})";
                string text =
                    $"{{{call} {Operators.All[random.Next(Operators.All.Length)].Sign} {values[random.Next(values.Length)]}:D}}";
                Assert.Equal(DataKind.Text, Evaluate(text).Kind);
                Assert.True(
                    Record.Exception(() => Evaluate(text.Remove(random.Next(text.Length), 1))) is null or MarkupException,
                    text
                );
            }
        }
    }

    [Theory]
    [InlineData(" 48250\n", DataKind.Number)]
    [InlineData("\uFEFF{\"a\": \"\\ud800\"}", DataKind.Record)]
    [InlineData("192.168.1.2", DataKind.Text)]
    [InlineData("{ broken", DataKind.Text)]
    [InlineData("[1] [2]", DataKind.Text)]
    [InlineData("", DataKind.Text)]
    public void Text_is_JSON_only_if_all_of_it_parses(string text, DataKind kind) =>
        Assert.Equal(kind, DataValue.Parse(text).Kind);

    [Fact]
    public void JSON_past_the_limit_of_nesting_is_refused()
    {
        Assert.Equal(DataKind.List, DataValue.Parse(new string('[', 64) + new string(']', 64)).Kind);
        Assert.Throws<InvalidDataException>(() => DataValue.Parse(new string('[', 100_000)));
    }

    [Theory]
    [InlineData("1700000000123456")]
    [InlineData("-9007199254740993")]
    [InlineData("18446744073709551615")]
    public void A_long_whole_number_keeps_every_digit_since_it_may_name_something(string digits)
    {
        DataValue id = DataValue.Parse($"[{digits}]").Items[0];
        Assert.Equal((DataKind.Number, digits, digits), (id.Kind, id.ToString(), JsonData.Write(id)));
    }

    private static DataValue Evaluate(string text)
    {
        var names = new Names();
        names.AddVariable("d");
        FilePosition start = FilePosition.StartOf("test");
        return new Interpolation(new Attr("text", text, start, start), names).Parse().Evaluate(new Values());
    }

    private sealed class Values : IValues
    {
        public TimeZoneInfo Zone { get; } = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(2), null, null);

        public Toolkit.Markup.Reading this[Variable variable] => new(Data);
    }
}
