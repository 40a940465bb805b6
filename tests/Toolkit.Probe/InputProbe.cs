using Toolkit.Core;

namespace Toolkit.Probe;

/// <summary>Prints a device's steps until standard input ends. It never disposes the device, which must not stop the exit.</summary>
internal static class InputProbe
{
    public static void Run(IInputSource source)
    {
        source.Input += key => Console.WriteLine(key);
        Console.WriteLine("ready");
        Console.In.ReadToEnd();
    }
}
