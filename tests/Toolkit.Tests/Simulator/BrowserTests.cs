using PuppeteerSharp;

namespace Toolkit.Tests.Simulator;

/// <summary>The page, in headless Chromium.</summary>
public sealed class BrowserTests : IAsyncLifetime
{
    /// <summary>The red of each panel pixel's top left corner, which no gap covers.</summary>
    private const string ReadGlass = """
        (width, height) => {
          const canvas = document.querySelector('.glass'), cell = canvas.width / width, { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return Array.from({ length: width * height }, (_, i) => data[4 * cell * (Math.floor(i / width) * canvas.width + i % width)]);
        }
        """;

    private readonly List<string> _pageErrors = [];
    private IBrowser? _browser;

    public ValueTask InitializeAsync() => default;

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        Assert.Empty(_pageErrors);
    }

    [Fact]
    public async Task Each_band_of_the_glass_has_its_own_colour()
    {
        await using var simulated = new SimulatedApp(new Column { Background = 255 }, module: "ssd1306-128x64-yellow-blue");
        IPage page = await OpenAsync(simulated);
        await ShowsGlassAsync(page, simulated);
        int[] reds = await page.EvaluateFunctionAsync<int[]>(ReadGlass, 128, 64);
        Assert.Equal((0xFF, 0x4D), (reds[8 * 128 + 64], reds[40 * 128 + 64]));
    }

    [Fact]
    public async Task The_canvas_equals_the_glass_and_keys_wheel_and_buttons_move_the_menu()
    {
        Button[] buttons = [new("one"), new("two"), new("three"), new("four")];
        await using var simulated = new SimulatedApp(
            new Menu("Menu")
            {
                buttons[0],
                buttons[1],
                buttons[2],
                buttons[3],
                new Gauge { Value = 0.6 },
            },
            module: FourBit
        );
        IPage page = await OpenAsync(simulated);
        await page.Keyboard.PressAsync("ArrowDown");
        WaitUntil(() => buttons[1].IsFocused);
        await page.HoverAsync(".glass");
        await page.Mouse.WheelAsync(0, 100);
        WaitUntil(() => buttons[2].IsFocused);
        await page.ClickAsync("[data-key=Next]");
        WaitUntil(() => buttons[3].IsFocused);
        await ShowsGlassAsync(page, simulated);

        await page.ClickAsync("#cable");
        WaitUntil(() => !simulated.Emulator.IsConnected);
        await ShowsGlassAsync(page, simulated, lit: false);
        await page.ClickAsync("[data-key=Up]");
        await page.ClickAsync("#cable");
        await ShowsGlassAsync(page, simulated);
    }

    [Fact]
    public async Task Keys_and_buttons_are_held_until_released_or_the_page_is_left()
    {
        var held = new HeldKeysWatcher();
        var label = new Label("game");
        label.AddBehaviour(held);
        await using var simulated = new SimulatedApp(label);
        IPage page = await OpenAsync(simulated);

        await page.Keyboard.DownAsync("ArrowLeft");
        await page.Keyboard.DownAsync("2");
        await page.HoverAsync("[data-key=Submit]");
        await page.Mouse.DownAsync();
        WaitUntil(() => held.Keys == "Left Submit Action2");
        await page.Mouse.MoveAsync(0, 0);
        await page.Mouse.UpAsync();
        await page.Keyboard.UpAsync("2");
        WaitUntil(() => held.Keys == "Left");
        await page.EvaluateExpressionAsync("dispatchEvent(new Event('blur'))");
        WaitUntil(() => held.Keys == "");

        await page.Keyboard.DownAsync("ArrowUp");
        await page.Keyboard.DownAsync("ArrowRight");
        WaitUntil(() => held.Keys == "Up Right");
        await page.CloseAsync();
        WaitUntil(() => held.Keys == "");
    }

    [Fact]
    public async Task Overlays_figures_and_the_inspector_work_and_widget_text_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        await using var simulated = new SimulatedApp(
            new Column
            {
                new Label(Markup),
                new Spinner { Grow = 1 },
            }
        );
        IPage page = await OpenAsync(simulated);
        foreach (
            (string overlay, string test) in new[]
            {
                ("painted", "r > 240 && g < 110"),
                ("sent", "g > 210 && r < 70"),
                ("wear", "r > 240 && g > 240"),
            }
        )
        {
            await page.ClickAsync($"#show-{overlay}");
            await WaitForOverlayAsync(page, test);
            await page.ClickAsync($"#show-{overlay}");
        }
        await page.WaitForFunctionAsync(@"() => /[1-9].* fps · \d+ B a frame · bus/.test(document.querySelector('.figures').textContent)");
        await page.SelectAsync("#bus", "100000");
        await page.WaitForFunctionAsync("() => document.querySelector('.chip').textContent.includes('100 kHz')");

        await page.SelectAsync("#inspect", $"{simulated.Session.Panels[0].Id}");
        await page.WaitForFunctionAsync("text => document.querySelector('#tree').textContent.includes(text)", Markup);
        Assert.Null(await page.QuerySelectorAsync("#tree img"));
        await page.ClickAsync("#tree li:nth-child(3) button");
        await WaitForOverlayAsync(page, "b > 240 && r < 80");

        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 300, 360);
    }

    [Fact]
    public async Task The_page_finds_the_program_again_after_a_restart()
    {
        int port = SimulatedApp.FreePort();
        IPage page;
        await using (var first = new SimulatedApp(new Label("before"), port))
            await ShowsGlassAsync(page = await OpenAsync(first), first);
        await page.WaitForSelectorAsync("body:not(.online)");
        await using var second = new SimulatedApp(new Label("after"), port, FourBit);
        await page.WaitForFunctionAsync("name => document.querySelector('.panel strong').textContent === name", FourBit);
        await ShowsGlassAsync(page, second);
    }

    private static Task<IJSHandle> WaitForOverlayAsync(IPage page, string test) =>
        page.WaitForFunctionAsync(
            $$"""
            () => {
              const { data } = document.querySelector('.overlay').getContext('2d').getImageData(0, 0, 128, 64);
              return data.some((alpha, i) => { const [r, g, b] = data.subarray(i - 3, i); return i % 4 === 3 && alpha > 60 && {{test}}; });
            }
            """
        );

    private static async Task ShowsGlassAsync(IPage page, SimulatedApp simulated, bool lit = true)
    {
        OledModule module = simulated.Emulator.Module;
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            int[] canvas = await page.EvaluateFunctionAsync<int[]>(ReadGlass, module.Size.Width, module.Size.Height);
            Surface glass = simulated.Emulator.Capture();
            bool same = canvas
                .Zip(glass.Pixels.ToArray())
                .Select((pair, i) => pair.First - (module.ColorOfRow(i / glass.Width) >> 16) * Math.Pow(pair.Second / 255.0, 1 / 2.2))
                .All(error => Math.Abs(error) <= 1);
            if (same && glass.Lit() > 0 == lit)
                return;
            await Task.Delay(50, patience.Token);
        }
    }

    private async Task<IPage> OpenAsync(SimulatedApp simulated)
    {
        Assert.SkipWhen(Chromium.Path is null, Chromium.Missing);
        _browser = await Chromium.LaunchAsync();
        IPage page = await _browser.NewPageAsync();
        page.DefaultTimeout = (int)Patience.TotalMilliseconds;
        page.PageError += (_, error) => _pageErrors.Add(error.Message);
        await page.SetViewportAsync(new() { Width = 1280, Height = 900 });
        await page.GoToAsync(simulated.Session.Address.ToString());
        await page.WaitForSelectorAsync(".panel");
        return page;
    }

    private sealed class HeldKeysWatcher : Behaviour
    {
        private volatile string _keys = "";

        public string Keys => _keys;

        protected override void Update() => _keys = string.Join(' ', Enum.GetValues<InputKey>().Where(Input.GetKey));
    }
}
