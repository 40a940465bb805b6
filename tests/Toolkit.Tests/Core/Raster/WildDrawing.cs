using System.Numerics;

namespace Toolkit.Tests.Core;

/// <summary>One call of a canvas, chosen by a seed, with numbers from the ordinary to the absurd.</summary>
internal sealed class WildDrawing(int seed, Size surface, Point origin)
{
    private const int Kinds = 20;

    private static readonly double[] Extremes =
    [
        0, double.Epsilon, 1e-50, 1e-9, 0.001, 0.5, 1, 1.0001, 4096, 8191.999, 8192, 8192.001, 32768, 65536,
        1 << 24, 1 << 29, int.MaxValue, 1e12, 1e19, float.MaxValue, 1e300, double.MaxValue, double.PositiveInfinity, double.NaN,
    ];

    private readonly Random _random = new(seed);

    public void DrawOn(Canvas canvas)
    {
        canvas.Translate(origin.X, origin.Y);
        canvas.BlendMode = OneIn(2) ? BlendMode.Normal : (BlendMode)_random.Next(-1, 6);
        canvas.Opacity = OneIn(3) ? _random.NextDouble() : 1;
        canvas.AntiAlias = !OneIn(4);
        byte gray = (byte)_random.Next(256);
        Action draw = (seed % Kinds) switch
        {
            0 => () => canvas.DrawLine(X(), Y(), X(), Y(), gray),
            1 => () => canvas.DrawLine(X(), Y(), X(), Y(), gray, Length()),
            2 => () => canvas.FillCircle(X(), Y(), Length(), gray),
            3 => () => canvas.DrawCircle(X(), Y(), Length(), gray, Length() / 4),
            4 => () => canvas.DrawArc(X(), Y(), Length(), Angle(), Angle(), gray, Length()),
            5 => () => canvas.DrawEllipse(X(), Y(), Length(), Length(), gray, Length()),
            6 => () => canvas.FillRect(Box(), gray, (int)Length()),
            7 => () => canvas.DrawRect(Box(), gray, (int)Length(), (int)(Length() / 4)),
            8 => () => canvas.FillGradient(Box(), gray, 40, OneIn(2)),
            9 => () => canvas.FillPolygon(Points(_random.Next(20)), gray),
            10 => () => canvas.FillTriangles(Points(3 * _random.Next(3)), gray),
            11 => () => canvas.FillTriangles(Points(6), [gray, 255]),
            12 => () => canvas.DrawPolygon(Points(_random.Next(6)), gray),
            13 => () => canvas.DrawPolyline(Points(_random.Next(6)), gray, Length(), (LineJoin)_random.Next(-1, 5), OneIn(2)),
            14 => () => canvas.DrawSprite(Picture(), (int)X(), (int)Y(), OneIn(2), OneIn(2)),
            15 => () => canvas.DrawSprite(Picture(), new Matrix3x2(Factor(), Factor(), Factor(), Factor(), (float)X(), (float)Y())),
            16 => () => canvas.DrawSprite(Picture(), (int)X(), (int)Y()),
            17 => () => canvas.DrawStencil(Picture(), (int)X(), (int)Y(), gray),
            18 => () => canvas.DrawNineSlice(Picture(), new Thickness(1, 0, 0, 1), Box()),
            _ => () => DrawRim(canvas, gray),
        };
        draw();
    }

    /// <summary>A circle of any size whose edge crosses the surface.</summary>
    private void DrawRim(Canvas canvas, byte gray)
    {
        double radius = Math.Pow(10, 9 * _random.NextDouble());
        (double sin, double cos) = Math.SinCos(OneIn(2) ? _random.Next(4) * Math.PI / 2 : 7 * _random.NextDouble());
        canvas.DrawArc(X() + radius * cos, Y() + radius * sin, radius, Angle(), OneIn(2) ? 360 : Angle(), gray, Length());
    }

    private bool OneIn(int times) => _random.Next(times) == 0;

    private double Number(double from, double to)
    {
        double usual = from + (to - from) * _random.NextDouble();
        int sign = OneIn(2) ? 1 : -1;
        return _random.Next(12) switch
        {
            0 => sign * Extremes[_random.Next(Extremes.Length)],
            1 => sign * Math.Pow(10, 10 * _random.NextDouble()),
            < 8 => Math.Round(usual),
            8 => Math.Round(usual) + 0.5,
            _ => usual,
        };
    }

    private double X() => Number(-4, surface.Width + 4) - origin.X;

    private double Y() => Number(-4, surface.Height + 4) - origin.Y;

    private double Length() => Number(0, OneIn(2) ? 6 : Math.Max(surface.Width, surface.Height));

    private double Angle() => OneIn(2) ? 45 * _random.Next(-8, 9) : Number(-360, 360);

    private float Factor() => (float)Number(-2, 2);

    private Rect Box() => new((int)X(), (int)Y(), (int)Length(), (int)Length());

    private Vector2[] Points(int count) => [.. Enumerable.Range(0, count).Select(_ => new Vector2((float)X(), (float)Y()))];

    private Sprite Picture()
    {
        var size = new Size(_random.Next(1, 35), _random.Next(1, 9));
        Surface light = Noise(size, OneIn(2) ? 2 : 256, _random);
        return OneIn(2) ? Sprite.FromSurface(light) : Sprite.FromPixels(size, light.Pixels, light.Pixels);
    }
}
