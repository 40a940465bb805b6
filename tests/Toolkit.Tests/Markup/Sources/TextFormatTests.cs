using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public sealed class TextFormatTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("auto", "1.10\n", "1.1")]
    [InlineData("text", "1.10\n", "\"1.10\"")]
    [InlineData("json", " [1]\n", "[1]")]
    [InlineData("pairs", "ups.status: OL CHRG\r\nups.time : 12:30\r\n", """{"ups.status":"OL CHRG","ups.time":"12:30"}""")]
    [InlineData("pairs", "# a: comment\n[os]\nNAME=\"Pi OS\"\nURL=a:b\nNONE=\nQ=\"", """{"NAME":"Pi OS","URL":"a:b","NONE":"","Q":"\""}""")]
    [InlineData("prometheus", "# HELP up It is.\nup 1 1700000000000\n\nsize 2.5e+03\r\nodd +Inf\nnone{} NaN", """{"up":1,"size":2500,"odd":null,"none":null}""")]
    [InlineData(
        "prometheus",
        """
        free{path="/",} 5
        free { path = "a \"} \\\n" , kind="x"} -6
        """,
        """{"free":[{"value":5,"path":"/"},{"value":-6,"path":"a \"} \\\n","kind":"x"}]}"""
    )]
    public async Task A_format_gives_its_value(string format, string text, string json)
    {
        await using RunningSource source = Read(format, text);
        Assert.Equal(DataValue.Parse(json), await source.ValueAsync());
    }

    [Theory]
    [InlineData("json", "{\n\"hunter2\": ", "not JSON, at line 2")]
    [InlineData("json", "", "not JSON")]
    [InlineData("pairs", "", "no line like")]
    [InlineData("pairs", "hunter2", "no line like")]
    [InlineData("prometheus", "up 1\n<html>hunter2", "Line 2 ")]
    [InlineData("prometheus", "up{key=\"hunter2\\", "Line 1 ")]
    [InlineData("prometheus", "up hunter2", "Line 1 ")]
    public async Task Text_in_another_format_is_a_failure_that_quotes_none_of_it(string format, string text, string cause)
    {
        await using RunningSource source = Read(format, text);
        string failure = await source.FailureAsync();
        Assert.Contains(cause, failure);
        Assert.DoesNotContain("hunter2", failure);
    }

    [Fact]
    public void An_unknown_format_lists_the_known_ones() =>
        Assert.Contains("pairs, prometheus", RunningSource.ErrorOf("<Stdin format='yaml'/>"));

    private RunningSource Read(string format, string text)
    {
        _folder.Write("in", text);
        return new RunningSource($"<File path='in' format='{format}'/>", _folder);
    }
}
