using System.Numerics;
using BenchmarkDotNet.Attributes;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks.Suites;

/// <summary>Text, shapes and images on a 128x128 surface.</summary>
public class DrawingSuite
{
    private readonly Vector2[] _triangle = [new(10, 110), new(64, 12), new(118, 100)];
    private readonly Sprite _ball = MovingScene.Ball();
    private readonly Matrix3x2 _turn = Matrix3x2.CreateRotation(0.5f) * Matrix3x2.CreateTranslation(40, 20);
    private Canvas _canvas = null!;
    private Sprite _photo = null!;
    private Sprite _small = null!;
    private byte[] _png = [];

    [Params(2, 16)]
    public int Levels { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var photo = new Surface(640, 480);
        new Canvas(photo, 16).FillGradient(new Rect(photo.Size), 0, 255);
        new Canvas(photo, 16).FillCircle(320, 240, 200, 128);
        (_canvas, _photo, _png) = (new Canvas(new Surface(128, 128), Levels), Sprite.FromSurface(photo), Png.Encode(photo.Pixels, photo.Size, 1));
        _small = _photo.Fit(new Size(128, 128));
    }

    [Benchmark]
    public void Text16() => _canvas.DrawText("Temp 44.2 C 100%", 2, 20, Font.Normal);

    [Benchmark]
    public void Paragraph() =>
        _canvas.DrawText(
            "The quick brown fox jumps over the lazy dog, and back again.",
            new Rect(0, 0, 128, 64),
            Font.Proportional,
            options: new() { Wrap = true }
        );

    [Benchmark]
    public void Rect60x8() => _canvas.FillRect(new Rect(3, 3, 60, 8));

    [Benchmark]
    public void Line() => _canvas.DrawLine(2, 5, 120, 90);

    [Benchmark]
    public void ThickLine() => _canvas.DrawLine(4, 8, 123, 119, width: 3);

    [Benchmark]
    public void RoundedFrame() => _canvas.DrawRect(new Rect(2, 2, 100, 40), radius: 6);

    [Benchmark]
    public void Disc50() => _canvas.FillCircle(64, 64, 50);

    [Benchmark]
    public void MaskedSprite16() => _canvas.DrawSprite(_ball, 21, 13);

    [Benchmark]
    public void TurnedSprite16() => _canvas.DrawSprite(_ball, _turn);

    [Benchmark]
    public void Circle50() => _canvas.DrawCircle(64, 64, 50);

    [Benchmark]
    public void Triangle() => _canvas.FillPolygon(_triangle);

    [Benchmark]
    public void Sprite128x96() => _canvas.DrawSprite(_small, 0, 0);

    [Benchmark]
    public Sprite FloydSteinberg() => _small.Diffuse(Levels);

    [Benchmark]
    public Sprite Atkinson() => _small.Diffuse(Levels, ErrorDiffusion.Atkinson);

    [Benchmark]
    public Sprite LoadPng640x480() => Sprite.Load(new MemoryStream(_png), "photo", new Size(128, 128));
}
