using System.ComponentModel;
using Gallery;
using Gallery.Scenes;
using PuppeteerSharp;
using Toolkit.Simulator;
using Toolkit.Tests.Support;

namespace Pictures;

/// <summary>A screenshot of the gallery's page, in headless Chromium.</summary>
internal static class SimulatorPicture
{
    private const string NotMade = "simulator.png was not made.";

    public static async Task MakeAsync(string folder)
    {
        // First, so that nothing is left running if it fails.
        await using IBrowser browser = await LaunchAsync();
        var options = new DisplayAppOptions { Buses = [BrowserSimulator.Bus] };
        DisplayApp[] apps = [.. Scene.Modules.Select(module => DisplayApp.Create(module, "sim:0", options))];
        LiveRun.Show(apps, Scene.FromName("player"));
        Array.ForEach(apps, app => app.RunAsync());

        IPage page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 1600, Height = 1010 });
        await page.GoToAsync(BrowserSimulator.SessionOf(apps[0])!.Address.ToString());
        await page.WaitForSelectorAsync(".panel");
        await page.EvaluateExpressionAsync(
            "{ const list = document.querySelector('#inspect'); list.selectedIndex = 1; list.dispatchEvent(new Event('change')); }"
        );
        await Task.Delay(TimeSpan.FromSeconds(3));
        await page.ScreenshotAsync(Path.Combine(folder, "simulator.png"));
        foreach (DisplayApp app in apps)
            await app.DisposeAsync();
    }

    private static async Task<IBrowser> LaunchAsync()
    {
        if (Chromium.Path is null)
            throw new MissingProgramException($"{NotMade} {Chromium.Missing}");
        try
        {
            return await Chromium.LaunchAsync();
        }
        catch (Exception error) when (error is ProcessException or Win32Exception or FileNotFoundException)
        {
            throw new MissingProgramException($"{NotMade} '{Chromium.Path}' did not start as Chromium. Set CHROMIUM to the path of one that works.");
        }
    }
}
