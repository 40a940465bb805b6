using System.Numerics;
using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>
/// Bricks: bodies, colliders and particles. It plays itself until you turn the knob or press left or right.
/// </summary>
internal static class GameScene
{
    private const int ScoreHeight = 8;

    public static Widget Build(Stage stage)
    {
        // The field runs from (0, 0) to its size, with the score above it.
        Size room = stage.Screen.Size;
        Size field = room with { Height = room.Height - ScoreHeight };
        var view = new SceneView { Focusable = true };
        view.Camera.Bounds = new Bounds(Vector2.Zero, new Vector2(room.Width, room.Height));

        view.Add("left", new BoxCollider(8, 1000)).At(-4, 0);
        view.Add("right", new BoxCollider(8, 1000)).At(field.Width + 4, 0);
        view.Add("top", new BoxCollider(1000, 8)).At(0, field.Height + 4);
        var score = new TextRenderer { Font = Font.SansSmall, Pivot = Vector2.UnitY };
        view.Add("score", score).At(0, room.Height);
        var sparks = new ParticleSystem { Lifetime = 0.5, Speed = 30, GravityScale = 0.45, EndGray = 30 };
        view.Add("sparks", sparks);

        var body = new Rigidbody { GravityScale = 0, Bounciness = 1 };
        GameObject ball =
            view.Add("ball", ShapeRenderer.Rectangle(2, 2), new BoxCollider(2, 2), body, new Ball(field, score, sparks));
        int width = Math.Max(12, field.Width / 7);
        var paddle = new Paddle(field, width, ball.Transform);
        view.Add("paddle", ShapeRenderer.Rectangle(width, 2), new BoxCollider(width, 2), paddle).At(field.Width / 2, 1);
        return view;
    }

    private sealed class Paddle(Size field, int width, Transform ball) : SceneBehaviour
    {
        private double? _goal;

        protected override bool OnInput(InputKey key) =>
            key is InputKey.Left or InputKey.Right or InputKey.Next or InputKey.Previous;

        protected override void Update()
        {
            float x = Transform.Position.X;
            double steering = (Input.KnobDelta / 10.0 + Input.GetAxis(Axis.Horizontal) * Time.DeltaTime) * field.Width;
            if (steering != 0)
                _goal = Math.Clamp((_goal ?? x) + steering, 0, field.Width);
            double goal = _goal ?? ball.Position.X + 3 * double.SinPi(Time.Time / 2);
            GameObject.At(
                Math.Clamp(x + (goal - x) * Math.Min(1, 20 * Time.DeltaTime), width / 2.0, field.Width - width / 2.0), 1);
        }
    }

    private sealed class Ball(Size field, TextRenderer score, ParticleSystem sparks) : SceneBehaviour
    {
        private readonly float _speed = 18 + field.Height * 0.45f;
        private GameObject? _wall;
        private int _points;

        protected override void Start() => Serve(points: 0);

        protected override void Update()
        {
            if (Transform.Position.Y < -4)
            {
                View.Camera.Shake(3, 0.4);
                Serve(points: 0);
            }
            else if (_wall!.Transform.Children.Count == 0)
            {
                Serve(_points);
            }
        }

        protected override void OnCollisionEnter(Collision collision)
        {
            Bounds other = collision.Collider.Bounds;
            if (collision.GameObject.Name == "paddle" && collision.Normal.Y > 0)
                Launch(slant: 2.4f * (collision.Point.X - other.Center.X) / other.Size.X);
            if (collision.GameObject.Tag != "brick")
                return;
            collision.GameObject.Destroy();
            sparks.Transform.Position2D = other.Center;
            sparks.Emit(8);
            score.Text = $"Score {++_points}";
        }

        private void Serve(int points)
        {
            _points = points;
            score.Text = $"Score {points}";
            GameObject.At(field.Width / 3, 4);
            Launch(slant: 0.7f);
            BuildWall();
        }

        private void Launch(float slant) => GetComponent<Rigidbody>()!.Velocity = new Vector2(slant, 1) * _speed;

        private void BuildWall()
        {
            _wall?.Destroy();
            _wall = View.Add("wall");
            int columns = Math.Max(6, field.Width / 15);
            Size pitch = new((field.Width + 1) / columns, Math.Clamp(field.Height / 10, 3, 4));
            int margin = (field.Width + 1 - columns * pitch.Width) / 2;
            for (int i = 0; i < columns * Math.Clamp(field.Height / 14, 2, 6); i++)
            {
                (int row, int column) = Math.DivRem(i, columns);
                ShapeRenderer face = ShapeRenderer.Rectangle(pitch.Width - 1, pitch.Height - 1);
                face.Gray = (byte)(View.Screen!.Levels > 2 ? 255 - 34 * row : 255);
                GameObject brick = _wall.Add("brick", face, new BoxCollider(pitch.Width, pitch.Height));
                brick.At(margin + column * pitch.Width + (pitch.Width - 1) / 2, field.Height - 2 - row * pitch.Height);
                brick.Tag = "brick";
            }
        }
    }
}
