using System.Numerics;

namespace Toolkit.Tests.Core;

/// <summary>A canvas over noise, with a random clip, origin, gray, opacity and blend mode, and a check of what was drawn on it.</summary>
internal sealed class Trial
{
    /// <summary>Blending rounds three times.</summary>
    private const double Rounding = 2;

    private readonly Surface _before;
    private readonly Surface _surface;
    private readonly Point _origin;
    private readonly int _seed;

    public Trial(int seed, int levels, int width = 36, int height = 28)
    {
        _seed = seed;
        Random = new Random(seed);
        _before = Noise(new Size(width, height), 256, Random);
        _surface = Draw(width, height, canvas => canvas.DrawSurface(_before, 0, 0));
        _origin = new Point(Random.Next(-4, 5), Random.Next(-4, 5));
        Canvas = new Canvas(_surface, levels);
        if (seed % 2 == 0)
            Canvas.Clip(new Rect(Random.Next(width / 2), Random.Next(height / 2), Random.Next(width), Random.Next(height)));
        Canvas.Translate(_origin.X, _origin.Y);
        Canvas.BlendMode = seed % 3 == 0 ? (BlendMode)Random.Next(4) : BlendMode.Normal;
        Canvas.Opacity = seed % 5 == 0 ? Random.NextDouble() : 1;
        Gray = (byte)Random.Next(100, 256);
    }

    public Canvas Canvas { get; }

    public Random Random { get; }

    public byte Gray { get; }

    public bool IsSmooth => Canvas.Levels > 2;

    /// <summary>Whole as often as not, since ties are where rasterisers go wrong. Otherwise in eighths, which every form holds exactly.</summary>
    public float Number(int from, int to) => Random.Next(2) == 0 ? Random.Next(from, to) : Random.Next(8 * from, 8 * to) / 8f;

    public Vector2 Point() => new(Number(-8, _surface.Width + 8), Number(-8, _surface.Height + 8));

    public Rect Box() => new(Random.Next(-8, 20), Random.Next(-8, 16), Random.Next(1, 44), Random.Next(1, 30));

    /// <summary>Checks that the gray was drawn through a coverage, give or take a share of a pixel.</summary>
    public void Shows(Coverage coverage, double slack = 0.005) =>
        Shows((x, y) => coverage(x, y) is var share ? (Gray * share, share) : default, IsSmooth ? slack : 0);

    /// <summary>Checks that a picture of premultiplied light was drawn, and that nothing outside the clip changed.</summary>
    public void Shows(Func<int, int, (double Light, double Alpha)> source, double slack = 0)
    {
        for (int y = 0; y < _surface.Height; y++)
        {
            for (int x = 0; x < _surface.Width; x++)
            {
                bool inClip = Canvas.ClipBounds.Contains(x - _origin.X, y - _origin.Y);
                (double light, double alpha) = inClip ? source(x - _origin.X, y - _origin.Y) : default;
                double expected = Reference.Blend(Canvas.BlendMode, _before[x, y], light * Canvas.Opacity, alpha * Canvas.Opacity);
                if (Math.Abs(_surface[x, y] - expected) > (inClip ? Rounding + 255 * slack : 0))
                    Assert.Fail($"Seed {_seed}: {x - _origin.X},{y - _origin.Y} is {_surface[x, y]}, not {expected:0.0}, over {_before[x, y]}.");
            }
        }
    }
}
