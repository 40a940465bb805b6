using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

/// <summary>The fullest file systems, as many as fit.</summary>
internal sealed class DisksPage : Page
{
    public DisksPage(Screen screen, IMachine machine)
        : base(screen, "Disks", Icons.Disk)
    {
        Action<string, ByteUsage?>[] rows = [.. Enumerable.Range(0, IsTall ? screen.Size.Height / 28 : 2).Select(row => AddUsage(out _))];
        Poll(TimeSpan.FromSeconds(30), machine.Volumes, volumes =>
        {
            DiskVolume[] shown =
            [
                .. volumes.OrderByDescending(volume => volume.Usage.Share).Take(rows.Length).OrderBy(volume => volume.Path, StringComparer.Ordinal),
            ];
            for (int i = 0; i < rows.Length; i++)
                rows[i](i < shown.Length ? shown[i].Path : "", i < shown.Length ? shown[i].Usage : null);
            Visible = shown.Length > 0;
        });
    }
}
