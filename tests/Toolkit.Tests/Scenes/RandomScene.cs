using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

/// <summary>
/// Makes seeded changes to a scene. The same seed makes the same ones, whether or not frames run in between.
/// </summary>
/// <param name="view">The scene.</param>
/// <param name="seed">Chooses the changes.</param>
/// <param name="timed">Whether to use things that move by themselves.</param>
internal sealed class RandomScene(SceneView view, int seed, bool timed)
{
    private static readonly Sprite[] Sprites = [SceneRig.Flag, Sprite.FromAscii("#+#-#\n.#+#.\n#-#+#"), Icons.Warning];
    private static readonly Mesh[] Meshes = [Mesh.Cube(16), Mesh.Torus(12, 4, 10, 6), Mesh.Plane(90, 2)];
    private static readonly AnimationClip Clip = new("clip", 9, Sprites);

    private readonly Random _random = new(seed);
    private readonly List<GameObject> _objects = [];

    public void Change()
    {
        if (_objects.Count < 3 || _random.Next(5) == 0)
        {
            GameObject made = _objects.Count > 0 && _random.Next(3) == 0 ? Pick(_objects).Add("child") : view.Add("top");
            _objects.Add(made.At(Around(60), Around(40)));
            AddRenderer(made);
        }
        else if (_random.Next(5) == 0)
        {
            ChangeView();
        }
        else
        {
            Change(Pick(_objects));
        }
    }

    private float Around(float reach) => (_random.NextSingle() * 2 - 1) * reach;

    private T Pick<T>(params IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private Tile? AnyTile() =>
        Pick<Tile?>(
            null,
            new(Pick(Sprites)) { Offset = Pick(default, new Point(-5, 2)) },
            new(Sprites[0]) { Animation = timed ? Clip : null });

    private void AddRenderer(GameObject made)
    {
        Renderer renderer = made.AddComponent<Renderer>(_random.Next(timed ? 10 : 9) switch
        {
            0 => ShapeRenderer.Rectangle(12 + Around(9), 7, Pick(0, 3)),
            1 => ShapeRenderer.Ellipse(12 + Around(9), 9),
            2 => Pick(
                ShapeRenderer.Line(new(-9, 0), new(4, 7), new(6, -5)),
                ShapeRenderer.Polygon(new(-9, 0), new(4, 7), new(6, -5))),
            3 => new TextRenderer("Ag\nj!"),
            4 => new Tilemap(9, 6, new Size(4, 4)),
            5 or 6 => new MeshRenderer(Pick(Meshes)),
            9 => new ParticleSystem { Rate = 40, Speed = 60, Trail = Pick(0, 0.1f), Size = Pick(1, 3), EndGray = 0 },
            _ => new SpriteRenderer(Pick(Sprites)),
        });
        for (int i = 0; renderer is Tilemap map && i < 20; i++)
            map.SetTile(_random.Next(9), _random.Next(6), AnyTile());
        if (timed && renderer is SpriteRenderer && Pick(true, false))
            made.AddComponent(new Animator(Clip));
    }

    private void ChangeView()
    {
        Camera camera = view.Camera;
        switch (_random.Next(10))
        {
            case 0:
                camera.Zoom = Pick(1, 1, 2, 0.6f);
                break;
            case 1:
                camera.Orthographic = Pick(true, true, false);
                camera.Transform.SetEulerAngles(Pick(0, 0, 0, 15), 0, Pick(0, 0, 0, 30));
                break;
            case 2:
                view.Light.Direction = new Vector3(Around(1), Around(1), 1);
                break;
            case 3:
                view.Padding = Pick(0, 3, 10);
                break;
            case 4 when timed:
                camera.Shake(3, 0.2);
                camera.Follow(Pick(_objects), 0.2);
                break;
            default:
                camera.Transform.Position2D = new Vector2(Around(Pick(2, 40, 200)), Around(30));
                break;
        }
    }

    private void Change(GameObject target)
    {
        Transform transform = target.Transform;
        switch (_random.Next(12))
        {
            case 0:
                target.SetActive(Pick(true, true, false));
                break;
            case 1:
                transform.SetEulerAngles(Pick(0, 0, Around(80)), Pick(0, 0, Around(80)), Pick(0, 90, Around(180)));
                break;
            case 2:
                transform.LocalScale = new Vector3(Pick(1, 2, -1, 0, 1.5f), Pick(1, 1, 3, float.NaN), 1);
                break;
            case 3 when Pick(true, false):
                target.Destroy();
                _objects.RemoveAll(each => each.Transform.IsChildOf(transform));
                break;
            case 4 when Pick(_objects).Transform is var parent && !parent.IsChildOf(transform):
                transform.SetParent(Pick(parent, null), Pick(true, false));
                break;
            case 5 or 6 or 7:
                target.At(Around(Pick(60, 250)), Around(40), Pick(0, 0, Around(110)));
                break;
            default:
                Restyle(target.GetComponent<Renderer>()!);
                break;
        }
    }

    private void Restyle(Renderer renderer)
    {
        switch (renderer)
        {
            case Renderer2D flat when _random.Next(3) == 0:
                flat.SortingOrder = Pick(-1, 0, 1);
                flat.Parallax = Pick(Vector2.One, Vector2.One, new(0.5f, 1), Vector2.Zero);
                flat.Opacity = Pick(1, 1, 0.5);
                flat.BlendMode = Pick(BlendMode.Normal, BlendMode.Normal, BlendMode.Invert);
                break;
            case SpriteRenderer sprite:
                sprite.FlipX = Pick(true, false);
                sprite.Outline = Pick<byte?>(null, null, 0, 255);
                sprite.Pivot = Pick(Vector2.Zero, new(0.5f), new(2, -1));
                break;
            case ShapeRenderer shape:
                shape.StrokeWidth = Pick(0, 1, 3);
                break;
            case TextRenderer text:
                text.Text = Pick("", "x", "A longer line");
                break;
            case Tilemap map:
                map.SetTile(_random.Next(9), _random.Next(6), AnyTile());
                break;
            case MeshRenderer mesh:
                mesh.Style = (MeshStyle)_random.Next(4);
                mesh.DoubleSided = Pick(false, false, true);
                break;
        }
    }
}
