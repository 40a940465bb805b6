using System.Collections;
using System.Numerics;
using Toolkit.Core;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>
/// A robot's eyes: shapes in a hierarchy, moved by coroutines and tweens. Between movements it draws no frames.
/// </summary>
internal static class EyesScene
{
    private static readonly Mood[] Moods =
    [
        new(Height: 36, Brow: 30, Tilt: 0, Cheek: -52), // calm
        new(Height: 38, Brow: 30, Tilt: 0, Cheek: -27), // happy
        new(Height: 46, Brow: 34, Tilt: 0, Cheek: -56), // surprised
        new(Height: 36, Brow: 9, Tilt: 22, Cheek: -52), // angry
        new(Height: 34, Brow: 8, Tilt: -20, Cheek: -52), // sad
        new(Height: 30, Brow: -2, Tilt: 0, Cheek: -52), // sleepy
    ];

    public static Widget Build(Stage stage)
    {
        // The face is 116 by 52, whatever the panel.
        var view = new SceneView { Focusable = true };
        view.Camera.Zoom = Math.Min(stage.Screen.Size.Width / 116f, stage.Screen.Size.Height / 52f);
        GameObject face = view.Add("face");
        face.AddComponent(new Face([new Eye(face, side: -1), new Eye(face, side: 1)]));
        return view;
    }

    /// <summary>
    /// An eye's height, where its brow and cheek are, and the degrees by which its brow slopes toward the nose.
    /// </summary>
    private readonly record struct Mood(float Height, float Brow, float Tilt, float Cheek)
    {
        public Mood Toward(Mood other, float share) =>
            new(
                Mix(Height, other.Height, share),
                Mix(Brow, other.Brow, share),
                Mix(Tilt, other.Tilt, share),
                Mix(Cheek, other.Cheek, share));

        private static float Mix(float from, float to, float share) => from + (to - from) * share;
    }

    /// <summary>A lit shape, with two unlit ones that slide over it.</summary>
    private sealed class Eye
    {
        private readonly ShapeRenderer _white = ShapeRenderer.Rectangle(36, 36, cornerRadius: 10);
        private readonly GameObject _brow;
        private readonly GameObject _cheek;
        private readonly int _side;

        public Eye(GameObject face, int side)
        {
            _side = side;
            GameObject eye = face.Add("eye", _white).At(side * 25, 0);
            _brow = eye.Add("brow", Unlit(ShapeRenderer.Polygon(new(-23, 0), new(23, 0), new(23, 22), new(-23, 22))));
            _cheek = eye.Add("cheek", Unlit(ShapeRenderer.Ellipse(52, 56)));
        }

        public void Show(Mood mood, float open)
        {
            _white.Size = new Vector2(36, Math.Max(3, mood.Height * open));
            _brow.At(0, mood.Brow + 12 * (1 - open)).Transform.Angle = -_side * mood.Tilt * open;
            _cheek.At(0, mood.Cheek - 4 * (1 - open));
        }

        private static ShapeRenderer Unlit(ShapeRenderer shape)
        {
            shape.Gray = 0;
            shape.SortingOrder = 1;
            return shape;
        }
    }

    private sealed class Face(Eye[] eyes) : SceneBehaviour
    {
        private readonly Random _random = new(4);
        private Mood _mood = Moods[0];
        private int _index;
        private float _open = 1;

        protected override void Start()
        {
            Show();
            StartCoroutine(Live());
        }

        protected override bool OnInput(InputKey key)
        {
            if (key != InputKey.Cancel)
                NextMood();
            return key != InputKey.Cancel;
        }

        private IEnumerator Live()
        {
            while (true)
            {
                yield return new WaitForSeconds(0.5 + _random.NextDouble());
                Vector2 from = Transform.Position2D;
                Vector2 to = new(_random.Next(-12, 13), _random.Next(-3, 4));
                void Glance(double share) => Transform.Position2D = from + (to - from) * share;
                yield return Animate().To(0, 1, TimeSpan.FromSeconds(0.2), Glance, Ease.OutCubic);
                yield return new WaitForSeconds(0.9);
                yield return Animate().To(1, 0, TimeSpan.FromSeconds(0.1), open => Show((float)open)).Loop(2, pingPong: true);
                yield return new WaitForSeconds(0.4);
                NextMood();
            }
        }

        private void NextMood()
        {
            Mood from = _mood;
            Mood to = Moods[++_index % Moods.Length];
            Animate("mood").To(0, 1, TimeSpan.FromSeconds(0.3), share =>
            {
                _mood = from.Toward(to, (float)share);
                Show(_open);
            });
        }

        private void Show(float open = 1)
        {
            _open = open;
            foreach (Eye eye in eyes)
                eye.Show(_mood, open);
        }
    }
}
