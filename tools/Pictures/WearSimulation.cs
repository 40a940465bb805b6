using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace Pictures;

/// <summary>A year of a still status screen under each preset: the real screen, policy, packer and ledger on a fake clock, with no bus.</summary>
internal static partial class WearSimulation
{
    private static readonly TimeSpan Year = TimeSpan.FromDays(365);

    public static void Make(string folder)
    {
        IReadOnlyList<string> presets = CarePolicy.Names;
        int days = 0;
        WearReport[] reports = new WearReport[presets.Count];
        Parallel.ForEach(Partitioner.Create(0, presets.Count, 1), new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, range =>
            reports[range.Item1] = Simulate(CarePolicy.FromName(presets[range.Item1]), () =>
                ShowProgress(Interlocked.Increment(ref days), 365 * presets.Count)
            )
        );
        Console.Error.WriteLine();

        WearReport none = reports[0];
        var table = new StringBuilder("| Preset | Largest step | Most worn pixel | Total lit time | Wear |\n|---|---|---|---|---|\n");
        foreach ((string name, WearReport report) in presets.Zip(reports))
        {
            report.SaveHeatMap(Path.Combine(folder, $"wear-{name}.png"), 2, none.PeakHours);
            string lit =
                $"{report.MeanHours * report.Size.Width * report.Size.Height / 1e6:0.000} million pixel-hours ({report.MeanHours / none.MeanHours:0.00})";
            table.AppendJoin(
                " | ",
                $"| `{name}`",
                $"{report.LargestStepHours / none.LargestStepHours:0.000}",
                $"{report.PeakHours:N0} h",
                lit,
                $"![](images/wear-{name}.png) |\n"
            );
        }
        Console.Write(table);
        string page = Path.Combine(folder, "..", "burn-in.md");
        if (File.Exists(page))
            File.WriteAllText(page, Table().Replace(File.ReadAllText(page), table.ToString()));
    }

    private static WearReport Simulate(CarePolicy policy, Action dayDone)
    {
        var clock = new VirtualClock();
        var display = new LedgerDisplay(OledModule.FromName("OEL9M0085-Y-E"), new Uptime(clock));
        using var screen = new Screen(display, new() { Care = policy, Clock = clock });
        screen.Root.Add(
            new Column(gap: 1)
            {
                new StatusBar("nas-01") { new Icon(Icons.Ethernet) },
                new Label("192.0.2.17"),
                new Label("CPU 42%"),
                new Label("Temp 44.2 C"),
                new ProgressBar { Value = 0.42 },
            }
        );
        for (int day = 0; day < Year.Days; day++, dayDone())
        {
            for (TimeSpan left = TimeSpan.FromDays(1); left > TimeSpan.Zero;)
            {
                TimeSpan wait = screen.Step();
                wait = wait == Timeout.InfiniteTimeSpan || wait > left ? left : wait;
                clock.Advance(wait);
                left -= wait;
            }
        }
        return display.Wear.GetReport();
    }

    private static void ShowProgress(int done, int total)
    {
        if (done * 50 / total != (done - 1) * 50 / total)
            Console.Error.Write($"\r[{new string('#', done * 50 / total),-50}] {done * 100 / total}%");
    }

    [GeneratedRegex(@"\| Preset \| Largest step.*\n(\|.*\n)+")]
    private static partial Regex Table();

    private sealed class LedgerDisplay : IDisplay
    {
        private readonly FramePacker _packer;
        private readonly Uptime _uptime;
        private readonly OledModule _module;

        public LedgerDisplay(OledModule module, Uptime uptime)
        {
            var orientation = new Orientation(module.Size, Rotation.None, Mirror: false);
            (_module, _uptime, _packer) = (module, uptime, new FramePacker(orientation, Packing.Pages, Dither.Bayer));
            Wear = new WearLedger(module.Name, module.Ratings[0], orientation, Packing.Pages, uptime);
        }

        public Size Size => _module.Size;

        public int Levels => 2;

        public WearLedger Wear { get; }

        public void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation)
        {
            _packer.Pack(frame, damage, presentation.Shift, presentation.Roll);
            Wear.SetDrive(
                _uptime.Now,
                presentation.Asleep ? 0 : _module.ContrastFor(presentation, _module.Ratings[0].Contrast),
                presentation.Inverted
            );
            Wear.Record(_uptime.Now, _packer.Frame, _packer.Changed);
            _packer.Changed.Clear();
        }
    }
}
