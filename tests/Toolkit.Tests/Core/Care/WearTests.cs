namespace Toolkit.Tests.Core;

public sealed class WearTests : IDisposable
{
    private const string Module = "RGS15128128WR000";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_ledger_equals_adding_up_every_pixel_at_every_step() => Assert.Equal(3, Probe.KernelProperties.Ledger());

    [Fact]
    public void Wear_is_weighted_in_glass_coordinates_and_exact_after_ten_years()
    {
        using var bench = new Bench(
            Module,
            new()
            {
                Refresh = TimeSpan.Zero,
                Rotation = Rotation.Clockwise180,
                Contrast = 2 * 0x77,
            }
        );
        Surface picture = Draw(128, 128, canvas => canvas.DrawPixel(0, 0, 85));
        bench.Show(picture);
        bench.Clock.Advance(TimeSpan.FromHours(90_000));
        bench.Show(picture, new() { Inverted = true, Brightness = 0.5 });
        bench.Clock.Advance(Seconds(0.003));
        bench.Show(picture, new() { Asleep = true });
        bench.Clock.Advance(TimeSpan.FromHours(1000));

        WearReport report = bench.Display.Wear.GetReport();
        Assert.Equal(60_000 + 0.002 / 3600, report.HoursAt(127, 127), 9);
        Assert.Equal(0.003 / 3600, report.HoursAt(0, 0), 12);
        Assert.Equal(480 * (2 / 3.0) / (128 * 128), report.MeanPowerMilliwatts!.Value, 6);
        Assert.Equal(11_000, report.Rating.LifeHours);
    }

    [Fact]
    public void The_file_is_saved_hourly_so_a_kill_loses_one_interval_and_the_next_run_adds_to_it()
    {
        using (Bench killed = Open())
        {
            killed.Clock.Advance(TimeSpan.FromMinutes(59));
            Assert.False(File.Exists(_scratch["wear"]));
            killed.Clock.Advance(TimeSpan.FromMinutes(100));
            File.Copy(_scratch["wear"], _scratch["at-kill"]);
        }
        File.Move(_scratch["at-kill"], _scratch["wear"], overwrite: true);
        _scratch.Write("wear.tmp", "half of a save");
        using (Bench next = Open())
            next.Clock.Advance(TimeSpan.FromMinutes(30));
        Assert.Equal(2.5, WearReport.Load(_scratch["wear"]).PeakHours);
        Assert.Equal([_scratch["wear"]], Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void A_damaged_foreign_or_newer_file_is_set_aside_and_never_overwritten()
    {
        using (Bench other = Open(OneBit))
            other.Clock.Advance(Seconds(10));
        byte[] foreign = File.ReadAllBytes(_scratch["wear"]),
            damaged = [.. foreign],
            newer = [.. foreign];
        (damaged[500], newer[8]) = (1, 2);
        foreach (
            (int index, (byte[] file, string cause)) in new[]
            {
                (foreign, "another module"),
                (damaged, "damaged"),
                (newer, "format 2"),
                ([], "empty"),
            }.Index()
        )
        {
            File.WriteAllBytes(_scratch["wear"], file);
            using Bench bench = Open();
            Assert.Contains(cause, Assert.Single(bench.Log.Lines));
            Assert.Equal(file, File.ReadAllBytes(_scratch[$"wear.aside-{index + 1}"]));
        }
    }

    [Fact]
    public void A_file_that_appears_late_is_taken_in_and_one_that_replaces_ours_is_kept()
    {
        using (Bench earlier = Open())
            earlier.Clock.Advance(TimeSpan.FromHours(100));
        File.Move(_scratch["wear"], _scratch["backup"]);

        using Bench bench = Open();
        File.Copy(_scratch["backup"], _scratch["wear"]);
        bench.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal(101, WearReport.Load(_scratch["wear"]).PeakHours);

        File.Copy(_scratch["backup"], _scratch["wear"], overwrite: true);
        File.SetLastWriteTimeUtc(_scratch["wear"], DateTime.UnixEpoch.AddYears(40));
        bench.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal((102, 100), (WearReport.Load(_scratch["wear"]).PeakHours, WearReport.Load(_scratch["wear.aside-1"]).PeakHours));
    }

    [Fact]
    public void A_file_that_cannot_be_written_warns_once_and_stops_nothing()
    {
        Directory.CreateDirectory(_scratch["wear"]);
        using Bench bench = Open();
        bench.Clock.Advance(TimeSpan.FromHours(5));
        Assert.Contains("kept in memory", Assert.Single(bench.Log.Lines));
        Assert.Equal(5, bench.Display.Wear.GetReport().PeakHours);
    }

    /// <summary>The fixture is never made again: it is what users of the first release have on their cards.</summary>
    [Fact]
    public void Format_1_still_opens()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.wear");
        WearReport report = WearReport.Load(path);
        Assert.Equal(("tiny", new Size(4, 2), TimeSpan.FromHours(10)), (report.Module, report.Size, report.OnTime));
        Assert.Equal(
            new PanelRating(100)
            {
                Luminance = 90,
                LifeHours = 11_000,
                FullPowerMilliwatts = 480,
            },
            report.Rating
        );
        Assert.Equal((7, 3.5, 4), (report.HoursAt(3, 1), report.MeanHours, report.LargestStepHours));
        Mutations.Survive(File.ReadAllBytes(path), bytes => WearFormat.Decode(bytes, "wear"));
    }

    private Bench Open(string module = Module)
    {
        var bench = new Bench(module, new() { WearFile = _scratch["wear"], Refresh = TimeSpan.Zero });
        bench.Show(Draw(bench.Display.Size.Width, bench.Display.Size.Height, canvas => canvas.DrawPixel(3, 3)));
        return bench;
    }
}
