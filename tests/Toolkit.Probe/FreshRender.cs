using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace Toolkit.Probe;

public static class FreshRender
{
    /// <summary>What the glass should show: the tree laid out and painted from nothing, and sent whole to a new panel.</summary>
    public static Surface Of(ScreenTester tester, Rotation rotation = Rotation.None, Point? shift = null)
    {
        Screen screen = tester.Screen;
        screen.Layers.Subtree().ForEach(widget => widget.ForgetLayout());
        screen.Layers.ArrangeIfNeeded();
        var surface = new Surface(tester.Display.Size.Width, tester.Display.Size.Height);
        screen.Layers.Paint(new Canvas(surface, screen.Levels), new PaintArea(new Rect(surface.Size)));

        var emulator = new Emulator(tester.Emulator.Module);
        using OledDisplay display = OledDisplay.Open(
            emulator.Module,
            emulator,
            new()
            {
                Synchronous = true,
                HandleSignals = false,
                Rotation = rotation,
            }
        );
        Presentation presentation = screen.Care.Presentation;
        display.Present(surface, [new Rect(surface.Size)], presentation with { Shift = shift ?? presentation.Shift });
        return emulator.Capture();
    }
}
