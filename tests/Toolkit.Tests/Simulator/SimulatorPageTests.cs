using PuppeteerSharp;
using Toolkit.Tests.Markup;

namespace Toolkit.Tests.Simulator;

public class SimulatorPageTests
{
    [Fact]
    public async Task The_page_has_five_panels_a_widgets_line_and_a_bad_edits_error_as_text()
    {
        Assert.SkipWhen(Chromium.Path is null, Chromium.Missing);
        using var folder = new Scratch();
        string path = folder.Write("a.xml", Shown.Wrap("<Column>\n  <Label text='Hello' />\n</Column>"));
        using var oled = new ChildProgram("oled", ["run", "a.xml", "--bus", "sim:0"], folder.Folder);
        string address = (await oled.ReadLineAsync())!.Split(' ')[^1];
        await using IBrowser browser = await Chromium.LaunchAsync();
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = (int)Patience.TotalMilliseconds;
        await page.GoToAsync(address);
        await page.WaitForExpressionAsync("document.querySelectorAll('.glass').length === 5");

        await page.SelectAsync(
            "#inspect",
            await page.EvaluateExpressionAsync<string>("document.querySelector('#inspect').options[1].value")
        );
        const string Row = "[...document.querySelectorAll('#tree button')].find(row => row.textContent.includes('Hello'))";
        await page.WaitForExpressionAsync($"!!{Row}");
        await page.EvaluateExpressionAsync($"{Row}.click()");
        Assert.Equal(
            "a.xml:3:4",
            await page.EvaluateExpressionAsync<string>("document.querySelector('#origin').innerText")
        );

        File.WriteAllText(path, Shown.Wrap("<Row gap='&lt;b>1&lt;/b>' />"));
        await page.WaitForSelectorAsync("#problem", new() { Visible = true });
        Assert.StartsWith(
            "a.xml:2:11: gap: '<b>1</b>'",
            await page.EvaluateExpressionAsync<string>("document.querySelector('#problem').innerText")
        );
        File.WriteAllText(path, Shown.Wrap("<Label text='Mended' />"));
        await page.WaitForSelectorAsync("#problem", new() { Hidden = true });
        await page.WaitForExpressionAsync("document.querySelector('#tree').textContent.includes('Mended')");
    }
}
