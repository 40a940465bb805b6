using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>Bricks, made of behaviours. It plays itself until you turn the knob or press left or right.</summary>
internal static class GameScene
{
    public static Widget Build(Stage stage)
    {
        Size room = stage.Screen.Size;
        var field = new Column { Focusable = true };
        Label score = field.Add(new Label { Font = Font.Tiny });
        var wall = field.Add(
            new Column
            {
                Position = new Point(0, 0),
                Width = room.Width,
                Height = room.Height,
            }
        );
        Paddle paddle = field.AddBehaviour(new Paddle(field.Add(Block(Math.Max(12, room.Width / 7), 2)), room));
        field.Add(Block(2, 2)).AddBehaviour(new Ball(paddle, wall, score, room));
        return field;
    }

    private static Column Block(int width, int height) =>
        new()
        {
            Width = width,
            Height = height,
            Background = 255,
            Position = default(Point),
        };

    private sealed class Paddle(Widget body, Size room) : Behaviour
    {
        private double _x = room.Width / 2;
        private double _goal = room.Width / 2;
        private bool _played;

        public Rect Bounds => body.Bounds;

        public void Watch(double ballX) => _goal = _played ? _goal : ballX + 3 * double.SinPi(Time.Time / 2);

        protected override bool OnInput(InputKey key)
        {
            int step =
                key is InputKey.Left or InputKey.Previous ? -1
                : key is InputKey.Right or InputKey.Next ? 1
                : 0;
            (_goal, _played) = (Math.Clamp(_goal + step * room.Width / 10.0, 0, room.Width), _played || step != 0);
            return step != 0;
        }

        protected override void Update()
        {
            _x += (_goal - _x) * Math.Min(1, 14 * Time.DeltaTime);
            body.Position = new Point(Math.Clamp((int)_x - body.Width!.Value / 2, 0, room.Width - body.Width.Value), room.Height - 2);
        }
    }

    private sealed class Ball(Paddle paddle, Column wall, Label score, Size room) : Behaviour
    {
        private double _x,
            _y,
            _dx,
            _dy;
        private int _points;

        private double Speed => 14 + room.Height * 0.45;

        protected override void Start() => Serve(0);

        protected override void FixedUpdate()
        {
            (_x, _y) = (_x + _dx * Time.DeltaTime, _y + _dy * Time.DeltaTime);
            if (_x < 0 || _x > room.Width - 2)
                (_x, _dx) = (Math.Clamp(_x, 0, room.Width - 2), -_dx);
            if (_y < 7)
                _dy = Speed;
            if (_y > room.Height)
                Serve(0);

            var ball = new Rect((int)_x, (int)_y, 2, 2);
            if (!ball.Intersect(paddle.Bounds).IsEmpty)
                (_dx, _dy) = (2.4 * Speed * ((_x + 1 - paddle.Bounds.X) / paddle.Bounds.Width - 0.5), -Speed);
            for (int i = 0; i < wall.Children.Count; i++)
            {
                if (ball.Intersect(wall.Children[i].Bounds).IsEmpty)
                    continue;
                wall.Children[i].Destroy();
                _dy = -_dy;
                _points++;
                if (wall.Children.Count == 0)
                    Serve(_points);
                break;
            }
        }

        protected override void LateUpdate()
        {
            Widget.Position = new Point((int)_x, (int)_y);
            paddle.Watch(_x);
            score.SetText($"Score {_points}");
        }

        private void Serve(int points)
        {
            (_points, _x, _y, _dx, _dy) = (points, room.Width / 3, room.Height - 6, 0.7 * Speed, -Speed);
            int columns = room.Width / (room.Width < 90 ? 10 : 15),
                pitch = (room.Width + 1) / columns,
                thick = room.Height < 48 ? 2 : 3;
            wall.Clear();
            for (int i = 0; i < columns * Math.Clamp(room.Height / 16, 2, 6); i++)
            {
                Column brick = wall.Add(Block(pitch - 1, thick));
                brick.Position = new Point((room.Width + 1 - columns * pitch) / 2 + i % columns * pitch, 8 + i / columns * (thick + 1));
                if (Widget.Screen!.Levels > 2)
                    brick.Background = (byte)(255 - 34 * (i / columns));
            }
        }
    }
}
