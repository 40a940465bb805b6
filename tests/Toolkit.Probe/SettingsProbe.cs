using System.Diagnostics;
using Toolkit.Widgets;

namespace Toolkit.Probe;

internal static class SettingsProbe
{
    /// <summary>Changes two settings and exits without saving them itself. It is killed after the given step of the write, if there is one.</summary>
    public static void Write(string path, int fatalStep)
    {
        var settings = new StoredSettings(path);
        int step = 0;
        settings.File!.AfterStep = () =>
        {
            if (++step != fatalStep)
                return;
            Process.GetCurrentProcess().Kill();
            Thread.Sleep(Timeout.Infinite);
        };
        settings.Get("first", "").Value = "new";
        settings.Get("second", "").Value = "new";
    }
}
