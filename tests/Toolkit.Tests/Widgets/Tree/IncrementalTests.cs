using Toolkit.Probe;

namespace Toolkit.Tests.Widgets;

/// <summary>What was drawn piece by piece equals what would be drawn from nothing.</summary>
public class IncrementalTests
{
    [Theory, Trait(FieldReport, "34 WildernessLabs/Meadow.Foundation#764")]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    public void After_any_adds_removes_moves_hides_and_text_changes_the_glass_equals_a_new_screens(string module)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            // The second screen gets the same changes, but draws only once.
            using ScreenTester stepwise = new(module),
                fresh = new(module);
            Edit(stepwise, new Random(seed), () => stepwise.Capture());
            Edit(fresh, new Random(seed), () => { });
            AssertSame(fresh.Capture(), stepwise.Capture(), $"seed {seed}");
        }
    }

    [Theory, Trait(FieldReport, "34 WildernessLabs/Meadow.Foundation#809")]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    public void The_same_holds_for_every_widget_under_input_time_and_hostile_values(string module)
    {
        int seeds = int.TryParse(Environment.GetEnvironmentVariable("TOOLKIT_SEEDS"), out int more) ? more : 12;
        for (int seed = 0; seed < seeds; seed++)
        {
            var rotation = (Rotation)(seed % 4 == 3 ? 90 : 0);
            using var tester = new ScreenTester(
                module,
                new()
                {
                    Rotation = rotation,
                    Care = new CarePolicy { ShiftInterval = Seconds(2) },
                }
            );
            var random = new Random(seed * 31 + module.Sum(letter => letter));
            var tree = new RandomTree(tester.Screen, random);
            for (int step = 0; step < 400; step++)
            {
                for (int i = random.Next(3); i >= 0; i--)
                    tree.Change();
                tester.Advance(Seconds(random.Next(3) * 0.04));
                if (random.Next(8) > 0)
                    continue;
                (Surface glass, string[] layout) = (tester.Capture(), Layout(tester));
                Surface fresh = FreshRender.Of(tester, rotation);
                if (glass.Pixels.SequenceEqual(fresh.Pixels))
                    continue;
                AssertSame(
                    fresh,
                    glass,
                    $"seed {seed}, step {step}\n{string.Join('\n', layout.Zip(Layout(tester), (was, now) => was == now ? was : $"{was} SHOULD BE {now.Trim()}"))}\n"
                );
            }
        }
    }

    [Fact]
    public void The_random_tree_has_every_public_widget() =>
        Assert.Equal(
            typeof(Widget)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsSubclassOf(typeof(Widget)) && !type.IsAbstract)
                .Select(type => type.Name)
                .Order(),
            RandomTree.Makers.Select(make => make().GetType()).Concat(RandomTree.Overlays).Distinct().Select(type => type.Name).Order()
        );

    [Theory, Trait(FieldReport, "32 evilsocket/pwnagotchi#229")]
    [InlineData("ssd1306-128x32")]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    [InlineData("ssd1326-256x32")]
    public void No_widget_paints_outside_its_bounds_even_with_a_megabyte_of_text(string module)
    {
        string huge = string.Concat(Enumerable.Repeat("word ", 200_000));
        Func<Widget>[] hostile =
        [
            () => new Label(huge),
            () => new Label(huge) { Overflow = TextOverflow.Wrap },
            () => new Label(huge) { Overflow = TextOverflow.Marquee },
            () => new Button(huge),
            () => new QrCode(huge),
            () => new TextEntry(huge, huge),
            () => new Choice(huge, [huge]),
            () => new ListView([huge]),
            () => new BigNumber { Value = -1e300 },
            () => new Vandal(),
        ];
        foreach (Widget widget in RandomTree.Makers.Concat(hostile).Select(make => make()))
        {
            using var tester = new ScreenTester(module);
            (widget.Position, widget.Width, widget.Height) = (new Point(9, 7), 40, 17);
            tester.Root.Add(widget);
            tester.Advance(Seconds(2));
            Surface glass = tester.Capture();
            new Canvas(glass, 2).FillRect(new Rect(9, 7, 40, 17), 0);
            Assert.True(glass.Lit() == 0, $"{widget}");
            widget.Width = 0;
            Assert.Equal(0, tester.Capture().Lit());
        }
    }

    [Fact]
    public void A_setter_that_changes_nothing_damages_nothing()
    {
        using var tester = new ScreenTester(OneBit);
        (Label label, ProgressBar bar) = (tester.Root.Add(new Label("same")), tester.Root.Add(new ProgressBar { Value = 0.5 }));
        tester.Capture();
        (label.Text, label.Visible, label.Width, label.Font, label.Classes, label.Padding, bar.Value) = (
            "same",
            true,
            null,
            label.Font,
            "",
            0,
            0.5001
        );
        label.SetText($"sa{'m'}e");
        tester.Capture();
        Assert.Equal(1, tester.Screen.FramesDrawn);
    }

    [Fact]
    public void Only_the_characters_that_differ_are_repainted()
    {
        using var tester = new ScreenTester(OneBit);
        Label label = tester.Root.Add(new Label("CPU 41% ok"));
        tester.Capture();
        Rect[] painted = [];
        tester.Screen.Painted = rects => painted = rects.ToArray();
        label.Text = "CPU 42% ok";
        tester.Capture();
        Assert.Equal([new Rect(30, 0, 6, 10)], painted);
    }

    private static string[] Layout(ScreenTester tester) =>
        [.. tester.Root.Subtree().Where(widget => widget.Visible).Select(widget => $"{widget.Parent}/{widget} {widget.BoundsIn(null)}")];

    private static void Edit(ScreenTester tester, Random random, Action frame)
    {
        List<Widget> widgets = [];
        for (int step = 0; step < 60; step++, frame())
        {
            int choice = widgets.Count < 3 ? 0 : random.Next(7);
            if (choice < 2)
                widgets.Add(
                    random.Next(6) switch
                    {
                        0 => new Row(),
                        1 => new Column(),
                        2 => new ProgressBar(),
                        _ => new Label($"L{step}"),
                    }
                );
            Widget widget = choice < 2 ? widgets[^1] : widgets[random.Next(widgets.Count)];
            Container[] parents = [tester.Root, .. widgets.OfType<Container>().Where(parent => !parent.IsInside(widget))];
            if (choice < 3)
                parents[random.Next(parents.Length)].Add(widget);
            else if (choice == 3)
                widget.RemoveFromParent();
            else if (choice == 4)
                widget.Visible = !widget.Visible;
            else if (widget is Label label)
                label.Text = new string((char)('a' + random.Next(3)), random.Next(9));
            else if (widget is ProgressBar bar)
                bar.Value = random.NextDouble();
        }
    }

    private sealed class Vandal : Widget
    {
        protected override void Draw(Canvas canvas)
        {
            canvas.Translate(-50, -50);
            canvas.FillRect(new Rect(-999, -999, 9999, 9999));
            canvas.DrawWithSkia(skia => skia.Clear(SkiaSharp.SKColors.White));
        }
    }
}
