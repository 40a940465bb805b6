namespace Toolkit.Benchmarks.Workloads;

/// <summary>Diff and plan of hard 128x128 frames, for I2C.</summary>
internal sealed class PlanWork
{
    public static readonly string[] Modules = ["ssd1327-128x128", "sh1107-128x128"];
    public static readonly string[] Pictures = ["noise", "dots", "scrolling"];

    private readonly TransferPlanner _planner;
    private readonly Script _script;
    private readonly PackedFrame[] _frames;
    private int _next;

    public PlanWork(string name, string picture)
    {
        OledModule module = OledModule.FromName(name);
        Chip chip = Chip.Of(module.Controller);
        (_planner, _script) = (new TransferPlanner(chip, RamLayout.For(chip, module.Size, module.Offset), scrolls: true), new Script(chip));
        _planner.ResetAddressing(_script);

        var random = new Random(1);
        byte[] world = new byte[256 * 256];
        random.NextBytes(world);
        _frames =
        [
            .. Enumerable
                .Range(0, 16)
                .Select(index =>
                {
                    var surface = new Surface(128, 128);
                    if (picture == "noise")
                        random.NextBytes(surface.Pixels);
                    for (int dot = 0; picture == "dots" && dot < 100 << index % 4; dot++)
                        surface.Pixels[random.Next(128 * 128)] = 255;

                    // Along the axis of the start line, under a header that stays.
                    (int dx, int dy) = module.Controller == OledController.Sh1107 ? (7 * index, 0) : (0, 7 * index);
                    for (int y = 0; picture == "scrolling" && y < 128; y++)
                        world.AsSpan(y < 12 ? 256 * y : 256 * (y + dy) + dx, 128).CopyTo(surface.Row(y));
                    var packer = new FramePacker(
                        new Orientation(module.Size, Rotation.None, Mirror: false),
                        new InitSequence(module).Packing,
                        Dither.None
                    );
                    packer.Pack(surface, [], default, 0);
                    return packer.Frame;
                }),
        ];
    }

    public void Frame()
    {
        _script.Clear();
        _planner.Plan(_script, _frames[_next++ % _frames.Length], null, BusCost.I2c(400_000));
    }
}
