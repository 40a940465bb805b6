using Toolkit.Probe;

namespace Toolkit.Tests.Scenes;

public class IncrementalSceneTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("TOOLKIT_SEEDS"), out int seeds)
        ? seeds
        : 12;

    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void A_scene_drawn_change_by_change_equals_the_same_scene_built_in_one_go(string module)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            using var stepped = new SceneRig(module: module);
            var changes = new RandomScene(stepped.View, seed, timed: false);
            for (int count = 1; count <= 120; count++)
            {
                changes.Change();
                if (count % 3 != 1)
                    stepped.Tester.Screen.Step();
                if (count % 30 != 0)
                    continue;
                using var fresh = new SceneRig(module: module);
                var replay = new RandomScene(fresh.View, seed, timed: false);
                for (int i = 0; i < count; i++)
                    replay.Change();
                AssertSame(fresh.Tester.Capture(), stepped.Tester.Capture(), $"seed {seed}, change {count}");
            }
        }
    }

    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void What_moves_by_itself_leaves_nothing_behind_and_is_the_same_in_every_run(string module)
    {
        for (int seed = 0; seed < Seeds / 2; seed++)
            AssertSame(Run(seed), Run(seed), $"seed {seed}");

        Surface Run(int seed)
        {
            using var rig = new SceneRig(module: module);
            var changes = new RandomScene(rig.View, seed, timed: true);
            for (int count = 1; count <= 80; count++)
            {
                changes.Change();
                rig.Advance(0.03);
                if (count % 16 == 0)
                    AssertSame(
                        actual: rig.Tester.Capture(),
                        expected: FreshRender.Of(rig.Tester),
                        context: $"seed {seed}, change {count}");
            }
            return rig.Tester.Capture();
        }
    }
}
