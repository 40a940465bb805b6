using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

internal sealed class MemoryPage : Page
{
    public MemoryPage(Screen screen, IMachine machine)
        : base(screen, "Memory", Icons.Memory)
    {
        Action<string, ByteUsage?> showMemory = AddUsage(out Widget memory),
            showSwap = AddUsage(out Widget swap);
        memory.Poll(TimeSpan.FromSeconds(5), machine.Memory, usage => showMemory("RAM", usage));
        swap.Poll(TimeSpan.FromSeconds(30), machine.Swap, usage => showSwap("Swap", usage));
    }
}
