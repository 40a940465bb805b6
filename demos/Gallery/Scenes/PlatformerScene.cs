using System.Numerics;
using Toolkit.Core;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>
/// A tile map, a following camera, parallax and animation. It plays itself until a key is pressed; Submit or Up jumps.
/// </summary>
internal static class PlatformerScene
{
    private const string Level = """
        |                                                                        |
        |                                                                        |
        |                                                                        |
        |                                                                        |
        |                                                                        |
        |                              o o                                       |
        |                           ========                                     |
        |         o              ===########  o          o                       |
        |     o  ====     o   ===###########===      o  ===   o    o             |
        |========####====  ===#################====  ===###====  ======  ========|
        |################  ########################  ##########  ######  ########|
        """;

    public static Widget Build(Stage stage)
    {
        var view = new SceneView { Focusable = true };
        Tilemap map = Tilemap.FromAscii(Level, new Size(8, 8), PlatformerArt.Tiles);
        view.Add("level", map, new TilemapCollider());
        foreach (Point cell in map.FindCells("coin"))
            view.Instantiate(Coin, map.GetCellCenterWorld(cell));
        AddScenery(view, stage.Screen.Levels);

        var look = new SpriteRenderer { Outline = 0, SortingOrder = 1 };
        GameObject hero = view.Add(
            "hero", look, new Animator(PlatformerArt.Hero), new BoxCollider(6, 8), new Rigidbody(), new Hero(look));
        view.Physics.Gravity = new Vector2(0, -300);
        view.Camera.Zoom = Math.Max(1, stage.Screen.Size.Height / 60);
        view.Camera.Bounds = new Bounds(new Vector2(8, 4), map.Bounds.Max - new Vector2(8, 0));
        view.Camera.Follow(hero, deadZone: new Vector2(8, stage.Screen.Size.Height / 5f), offset: new Vector2(12, 3));
        return view;
    }

    private static void AddScenery(SceneView view, int levels)
    {
        // Gray sets the distance back on a panel that has it. At 1 bit it would be a crawling dither.
        byte far = (byte)(levels > 2 ? 34 : 255);
        Vector2[] ridge = [.. Enumerable.Range(-8, 40).Select(i => new Vector2(i * 16, i % 2 == 0 ? 0 : 10 + i * i % 7))];
        ShapeRenderer hills = ShapeRenderer.Line(ridge);
        hills.Gray = far;
        hills.Parallax = new Vector2(0.5f, 0.8f);
        hills.SortingOrder = -1;
        view.Add("hills", hills).At(0, 27);
        for (int i = -3; i < 8; i++)
        {
            var cloud = new SpriteRenderer(PlatformerArt.Cloud)
            {
                Parallax = new Vector2(0.25f, 0.8f),
                SortingOrder = -2,
                Opacity = far / 255.0,
            };
            view.Add("cloud", cloud).At(i * 43, 50 + i * i * 11 % 26);
        }
    }

    private static GameObject Coin() =>
        new(
            "coin",
            new SpriteRenderer { Outline = 0 },
            new Animator(PlatformerArt.Coin),
            new CircleCollider(4) { IsTrigger = true });

    private sealed class Hero(SpriteRenderer look) : SceneBehaviour
    {
        private const float RunSpeed = 34;
        private const float JumpSpeed = 108;

        private readonly ParticleSystem _glitter = new() { Lifetime = 0.4f, Speed = 36, EndGray = 40, SortingOrder = 2 };
        private readonly List<GameObject> _taken = [];
        private bool _played;

        /// <summary>A knob cannot be held, so it sets him running until it is turned back.</summary>
        private int _knob;

        protected override void Start()
        {
            GameObject.AddComponent(_glitter);
            Restart();
        }

        protected override bool OnInput(InputKey key)
        {
            _played = true;
            return key != InputKey.Cancel;
        }

        protected override void Update()
        {
            Rigidbody body = GetComponent<Rigidbody>()!;
            _knob = Math.Sign(_knob + Input.KnobDelta);
            float run = _played ? Math.Sign(Input.GetAxis(Axis.Horizontal) + _knob) : 1;
            bool jump = _played ? Input.GetKeyDown(InputKey.Submit) || Input.GetKeyDown(InputKey.Up) : SeesTrouble();
            body.Velocity = new Vector2(run * RunSpeed, jump && body.IsGrounded ? JumpSpeed : body.Velocity.Y);

            look.FlipX = run == 0 ? look.FlipX : run < 0;
            GetComponent<Animator>()!.Play((body.IsGrounded, run) switch
            {
                (false, _) => "jump",
                (true, 0) => "stand",
                _ => "run",
            });
            if (Transform.Position.Y < -16 || Transform.Position.X > View.Camera.Bounds!.Value.Max.X - 4)
                Restart();
        }

        protected override void OnTriggerEnter(Collider other)
        {
            other.GameObject.SetActive(false);
            _taken.Add(other.GameObject);
            _glitter.Emit(10);
        }

        /// <summary>A wall just ahead, or no ground there.</summary>
        private bool SeesTrouble() =>
            View.Physics.Raycast(Transform.Position2D, Vector2.UnitX, out _, 11)
            || !View.Physics.Raycast(Transform.Position2D + Vector2.UnitX, -Vector2.UnitY, out _);

        private void Restart()
        {
            GameObject.At(20, 20);
            _taken.ForEach(coin => coin.SetActive(true));
            _taken.Clear();
        }
    }
}
