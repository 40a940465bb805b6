using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Gallery.Scenes;
using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;

namespace Toolkit.Probe;

internal static class Entry
{
    private static async Task<int> Main(string[] args)
    {
        switch (args)
        {
            case ["kernels", string expected]:
                string bits =
                    Vector512.IsHardwareAccelerated ? "512"
                    : Vector256.IsHardwareAccelerated ? "256"
                    : Vector128.IsHardwareAccelerated ? "128"
                    : "0";
                if (bits != expected)
                {
                    Console.WriteLine($"This process has {bits}-bit vectors, not {expected}.");
                    return 3;
                }
                Console.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {bits}-bit vectors: {KernelProperties.CheckAll()} cases hold");
                return 0;
            case ["scenes"]:
                foreach (Scene scene in Scene.All)
                    Console.WriteLine($"{scene.Name} {string.Join(' ', Scene.Modules.Select(module => Fingerprint(scene, module)))}");
                return 0;
            case ["soak", string days, string module, .. string[] choices] when choices.Length <= 2:
                return SoakCommand.Run(days, module, choices.ElementAtOrDefault(0), choices.ElementAtOrDefault(1));
            case ["signal", string owner, string policy]:
                await SignalProbe.RunAsync(owner, policy);
                return 0;
            case ["settings", string path, string step]:
                SettingsProbe.Write(path, int.Parse(step, provider: null));
                return 0;
            case ["fonts"]:
                Console.WriteLine(FontProbe.CopiesKept());
                return 0;
            case ["layouts"]:
                Console.Write(KernelLayouts.AsC());
                return 0;
            case ["device", string device]:
                InputProbe.Run(new EventDevice(device));
                return 0;
            case ["knob", string lineA, string lineB]:
                InputProbe.Run(new RotaryKnob(lineA, lineB));
                return 0;
            default:
                Console.Error.WriteLine("Use: kernels BITS | scenes | soak DAYS MODULE [SUBJECT [SEED]] | signal app|display off|keep|last");
                Console.Error.WriteLine("  or fonts | layouts | device PATH_OR_NAME | knob LINE LINE | settings FILE STEP");
                return 2;
        }
    }

    /// <summary>A hash of the glass at several moments, and of the bytes that it took to get there.</summary>
    private static string Fingerprint(Scene scene, OledModule module)
    {
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.Default, Dither = Dither.BlueNoise });
        List<byte> seen = [];
        scene.Show(tester.Screen, live: false);
        for (int i = 0; i < 4; i++)
        {
            tester.Advance(TimeSpan.FromSeconds(0.4));
            seen.AddRange(tester.Capture().Pixels);
            tester.Press(InputKey.Next);
        }
        return $"{seen.Aggregate(0u, BitOperations.Crc32C):X8}/{tester.Emulator.Total.Bytes}";
    }
}
