using System.Collections;
using System.Numerics;
using Gallery.Scenes;
using Toolkit.Core;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>
/// The soak's game. A ship flies up a shaft of tiles, which the camera scrolls, and drops balls that bounce, burst and expire.
/// </summary>
internal sealed class Shaft
{
    private const string Drops = "balls dropped";
    private const string Bounces = "bounces";
    private const string Catches = "triggers entered";
    private const string Growths = "tweens finished";
    private const string Sparks = "bursts of particles";

    private const int Columns = 14;
    private const int Rows = 200;
    private const int Cell = 8;

    /// <summary>Far more than can be dropped in a ball's life.</summary>
    private const int MostBalls = 100;

    private readonly SceneView _view;
    private readonly Rig _rig;
    private readonly GameObject _game;
    private readonly GameObject _balls;
    private readonly Transform _gem;
    private readonly Tilemap _map = new(Columns, Rows, new Size(Cell, Cell));
    private readonly ParticleSystem _sparks = new() { Rate = 10, Lifetime = 0.6f, EndGray = 40, SortingOrder = 2 };
    private readonly TextRenderer _score = new() { Parallax = Vector2.Zero, SortingOrder = 3, Background = 0 };

    /// <summary>It outlives every ball that waits for it.</summary>
    private readonly TaskCompletionSource _gameOver = new();
    private int _awakeBalls;
    private int _runningRoutines;

    public Shaft(SceneView view, Rig rig)
    {
        _view = view;
        _rig = rig;
        for (int row = 0; row < Rows; row++)
            Rebuild(row);
        view.Add("shaft", _map, new TilemapCollider());
        view.Add("score", _score).At(0, -10);
        _game = view.Add("game");
        _balls = _game.Add("balls");
        var look = new SpriteRenderer { Outline = 0, SortingOrder = 1 };
        GameObject ship = _game.Add("ship", look, new Animator(PlatformerArt.Coin), new CircleCollider(6) { IsTrigger = true }, _sparks);
        _gem = ship.Add("gem", new MeshRenderer(Mesh.Icosahedron(9)) { Style = MeshStyle.Outlined }).At(-22, 0).Transform;
        ship.At(Columns * Cell / 2, 0).AddComponent(new Pilot(this));
        view.Camera.Bounds = _map.Bounds;
        view.Camera.Follow(ship, smoothTime: 0.2, deadZone: new Vector2(40, 0));
    }

    /// <summary>What it counts in the rig's tally.</summary>
    public static IReadOnlyList<string> SignsOfLife { get; } = [Drops, Bounces, Catches, Growths, Sparks];

    public bool IsPlaying
    {
        set => _game.SetActive(value);
    }

    /// <summary>What was started must have ended, and what has turned for a month must have kept its size.</summary>
    public void CheckBooks()
    {
        int balls = _view.FindGameObjectsWithTag("ball").Count;
        SoakFailure.Unless(balls <= MostBalls, $"There are {balls} balls, so they are not being destroyed.");
        SoakFailure.Unless(_awakeBalls == balls, $"{_awakeBalls} scripts await their OnDestroy, for {balls} balls.");
        SoakFailure.Unless(_runningRoutines <= balls, $"{_runningRoutines} coroutines are running, for {balls} balls.");
        float length = _gem.LocalRotation.Length();
        SoakFailure.Unless(Math.Abs(length - 1) < 1e-5, $"A rotation has drifted to a length of {length}.");
    }

    private void Rebuild(int row)
    {
        for (int column = 0; column < Columns; column++)
        {
            bool wall = column is 0 or Columns - 1;
            _map.SetTile(column, row, wall ? PlatformerArt.Tiles['#'] : _rig.OneIn(12) ? PlatformerArt.Tiles['='] : null);
        }
    }

    private void Drop(Vector3 from)
    {
        Random random = _rig.Random;
        var body = new Rigidbody { Velocity = new Vector2(random.Next(-60, 60), random.Next(90)), Bounciness = 0.7f };
        ShapeRenderer look = ShapeRenderer.Circle(2);
        GameObject ball = _view.Instantiate(
            () => new GameObject("ball", look, new CircleCollider(2), body, new Ball(this)) { Tag = "ball" },
            from,
            _balls.Transform
        );
        ball.Destroy(seconds: 1 + 2 * random.NextDouble());
        _rig.Count(Drops);
        _score.Text = $"{_rig.Tally[Drops]}";
    }

    private sealed class Pilot(Shaft shaft) : SceneBehaviour
    {
        private const float Speed = 30;

        protected override void OnEnable() => StartCoroutine(KeepDropping());

        protected override void OnDisable() => StopAllCoroutines();

        protected override void Update()
        {
            float step = Speed * (float)Time.DeltaTime;
            Vector2 next = Transform.Position2D + new Vector2((float)Input.GetAxis(Axis.Horizontal) * step + Input.KnobDelta, step);
            Transform.Position2D = new Vector2(Math.Clamp(next.X, 2 * Cell, (Columns - 2) * Cell), next.Y % (Rows * Cell));
            shaft._gem.Rotate(step, 2 * step, 0);
            if (Input.GetKeyDown(InputKey.Submit))
                View.Camera.Shake(3, 0.4);
        }

        protected override void OnTriggerEnter(Collider other) => shaft._rig.Count(Catches);

        private IEnumerator KeepDropping()
        {
            while (true)
            {
                yield return new WaitForSeconds(0.2);
                shaft.Drop(Transform.Position + new Vector3(0, 10, 0));
                shaft.Rebuild(shaft._rig.Random.Next(Rows));
            }
        }
    }

    private sealed class Ball(Shaft shaft) : SceneBehaviour
    {
        protected override void Awake() => shaft._awakeBalls++;

        protected override void Start() => StartCoroutine(Live());

        protected override void OnDestroy() => shaft._awakeBalls--;

        protected override void OnCollisionEnter(Collision collision)
        {
            shaft._rig.Count(Bounces);
            if (!shaft._rig.OneIn(4))
                return;
            GameObject.Destroy();
            int before = shaft._sparks.ParticleCount;
            shaft._sparks.Emit(8);
            if (shaft._sparks.ParticleCount > before)
                shaft._rig.Count(Sparks);
        }

        private IEnumerator Live()
        {
            shaft._runningRoutines++;
            try
            {
                yield return Animate().To(0.5, 1.5, TimeSpan.FromSeconds(0.4), size => Transform.LocalScale = new Vector3((float)size));
                shaft._rig.Count(Growths);
                yield return shaft._gameOver.Task;
            }
            finally
            {
                shaft._runningRoutines--;
            }
        }
    }
}
