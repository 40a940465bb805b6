// .ci/packages builds this outside the checkout, once from the packages and once from a clone.
using System.Text.RegularExpressions;
using Toolkit.Core;
using Toolkit.Hosting;
using Toolkit.Markup;
using Toolkit.Scenes;
using Toolkit.Simulator;
using Toolkit.Widgets;

const string Module = "ssd1306-128x64";
const int Side = 16;

var scene = new SceneView();
scene.Add("square", ShapeRenderer.Rectangle(Side, Side));
ExpectSquare("The scene", scene);

using ScreenFile file = ScreenFile.Load("screen.xml");
ExpectSquare("The screen file's SVG", file.CreateView());

// The simulator tells its address only to the person at the terminal.
TextWriter terminal = Console.Out;
using var printed = new StringWriter();
Console.SetOut(printed);
await using DisplayApp app = DisplayApp.Create(Module, "sim:0", new DisplayAppOptions { Buses = [BrowserSimulator.Bus] });
Task running = app.RunAsync();
Console.SetOut(terminal);

using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
client.BaseAddress = new Uri(Regex.Match($"{printed}", @"http://127\.0\.0\.1:\d+/").Value);
string page = await client.GetStringAsync("");
string script = await client.GetStringAsync(Regex.Match(page, "<script .*src=\"([\\w.]+)\"").Groups[1].Value);
if (!page.Contains("OLED simulator") || script == page)
    throw new InvalidOperationException("The simulator did not serve its page and its script.");
app.Stop();
await running;

static void ExpectSquare(string what, Widget widget)
{
    using var tester = new ScreenTester(Module);
    tester.Root.Add(widget);
    tester.Advance(TimeSpan.FromSeconds(1));
    Surface glass = tester.Capture();
    int lit = glass.Pixels.Length - glass.Pixels.Count((byte)0);
    if (lit != Side * Side)
        throw new InvalidOperationException($"{what} lit {lit} pixels, not {Side * Side}:\n{glass.ToAscii()}");
}
