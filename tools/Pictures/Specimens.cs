using System.Numerics;
using Gallery.Scenes;

namespace Pictures;

/// <summary>The fonts, icons, shapes and dithers, enlarged.</summary>
internal static class Specimens
{
    private static readonly OledModule[] Depths =
    [
        OledModule.FromName("ssd1306-128x64"),
        OledModule.FromName("ssd1327-128x128") with
        {
            Size = new(128, 64),
        },
    ];

    public static void Make(string folder)
    {
        TypeSpecimens.Make(folder);

        var shapes = new Sheet(3);
        foreach (Action<Canvas> draw in (Action<Canvas>[])[DrawShapes, DrawJoinedShapes])
        {
            shapes.AddRow(
                Depths
                    .Select(module => Cell($"{module.Levels} levels", module.Size, module.Levels, draw))
                    .Zip(Depths, (cell, module) => cell with { Picture = OnGlass(cell.Picture, module, Dither.Bayer) })
            );
        }
        shapes.Save(Path.Combine(folder, "shapes.png"));

        var dithers = new Sheet(3);
        foreach (OledModule module in Depths.Select(depth => depth with { Size = new(64, 64) }))
        {
            Surface source = Cell("", module.Size, module.Levels, canvas =>
            {
                canvas.DrawSprite(ImagesScene.Sphere(50, 0), 7, 0);
                canvas.FillGradient(new Rect(0, 53, 64, 11), 0, 255);
            }).Picture;
            dithers.AddRow([
                .. Enum.GetValues<Dither>().Select(dither => new Sheet.Cell($"{dither}", OnGlass(source, module, dither))),
                .. Enum.GetValues<ErrorDiffusion>()
                    .Select(method =>
                        Cell($"{method}", module.Size, module.Levels, canvas =>
                            canvas.DrawSprite(Sprite.FromSurface(source).Diffuse(module.Levels, method), 0, 0)
                        )
                    ),
            ]);
        }
        dithers.Save(Path.Combine(folder, "dithers.png"));
    }

    public static Surface OnGlass(Surface picture, OledModule module, Dither dither)
    {
        var emulator = new Emulator(module);
        using OledDisplay display = OledDisplay.Open(module, emulator, new() { Dither = dither, Synchronous = true });
        display.Present(picture, [new Rect(picture.Size)], default);
        return emulator.Capture();
    }

    private static void DrawShapes(Canvas canvas)
    {
        canvas.DrawRect(new Rect(1, 1, 28, 18), radius: 5);
        canvas.FillRect(new Rect(33, 1, 28, 18), radius: 3);
        canvas.DrawCircle(74, 10, 9);
        canvas.FillCircle(96, 10, 9);
        canvas.DrawArc(117, 10, 9, -120, 200, width: 3);
        for (int i = 0; i < 5; i++)
            canvas.DrawLine(1, 44, 30, 44 - 5 * i);
        canvas.DrawLine(36, 42, 56, 25, width: 4);
        canvas.FillPolygon([
            .. Enumerable
                .Range(0, 10)
                .Select(i => new Vector2(76, 35) + (i % 2 == 0 ? 13 : 5.5f) * new Vector2(float.SinPi(i / 5f), -float.CosPi(i / 5f))),
        ]);
        canvas.FillPattern(new Rect(96, 24, 30, 21), Sprite.FromAscii("#...\n.#..\n..#.\n...#"));
        canvas.FillGradient(new Rect(1, 50, 125, 13), 0, 255);
    }

    private static void DrawJoinedShapes(Canvas canvas)
    {
        foreach ((int index, LineJoin join) in Enum.GetValues<LineJoin>().Index())
        {
            int x = 4 + 43 * index;
            canvas.DrawPolyline([new(x, 18), new(x + 10, 6), new(x + 21, 18), new(x + 32, 6)], width: 5, join: join);
        }
        canvas.DrawEllipse(16, 34, 14, 7);
        canvas.FillEllipse(16, 54, 14, 6);

        // A cube's three faces, as triangles round its nearest corner.
        Vector2 near = new(53, 42);
        Vector2[] rim = [new(38, 34), new(53, 27), new(68, 34), new(68, 53), new(53, 62), new(38, 53)];
        Vector2[] corners = [.. rim.SelectMany((point, i) => new[] { near, point, rim[(i + 1) % rim.Length] })];
        canvas.FillTriangles(corners, [255, 255, 34, 34, 119, 119]);

        var flag = Sprite.FromAscii("#######.\n##.####.\n#######.\n#.......\n#.......\n#.......\n#.......");
        canvas.DrawSprite(flag, 76, 31);
        canvas.DrawSprite(flag, 75, 50, flipX: true);
        canvas.DrawSprite(flag, Matrix3x2.CreateScale(3) * Matrix3x2.CreateRotation(0.35f) * Matrix3x2.CreateTranslation(101, 32));
    }

    public static Sheet.Cell Cell(string caption, Size size, int levels, Action<Canvas> draw)
    {
        var surface = new Surface(size.Width, size.Height);
        draw(new Canvas(surface, levels));
        return new(caption, surface);
    }
}
