using System.Numerics;
using Toolkit.Core;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A custom widget: a turning solid, crisp at one bit and shaded by depth at four.</summary>
internal static class WireframeScene
{
    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Class("cube"), Panels.Hidden)
        .When(Panels.Wide, Selector.Class("cube"), Panels.Shown);

    public static Widget Build(Stage stage)
    {
        var row = new Row { new Solid(Solid.Icosahedron, phase: 0.6) { Grow = 1 } };
        for (int i = 1; i < 5; i++)
            row.Add(new Solid(Solid.Cube, phase: 0.6 + i * 0.25) { Grow = 1, Classes = "cube" });
        return row.StyledBy(Rules);
    }

    private sealed class Solid(Vector3[] corners, double phase) : Widget
    {
        private const float Golden = 1.618034f;

        public static readonly Vector3[] Cube = [.. Enumerable.Range(0, 8).Select(i => new Vector3(Sign(i, 1), Sign(i, 2), Sign(i, 4)))];

        public static readonly Vector3[] Icosahedron =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(i => (A: Sign(i, 1), B: Sign(i, 2) * Golden))
                .SelectMany(p => new Vector3[] { new(0, p.A, p.B), new(p.A, p.B, 0), new(p.B, 0, p.A) }),
        ];

        protected override void Draw(Canvas canvas)
        {
            for (int i = 0; i < corners.Length; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    // In both solids, the edges are the pairs of corners that are 2 apart.
                    if (Vector3.DistanceSquared(corners[i], corners[j]) > 4.1f)
                        continue;
                    ((double x0, double y0, double z0), (double x1, double y1, double z1)) = (Project(corners[i]), Project(corners[j]));
                    using CanvasScope saved = canvas.Save();
                    canvas.BlendMode = BlendMode.Add;
                    canvas.DrawLine(x0, y0, x1, y1, canvas.Levels == 2 ? Foreground : (byte)Math.Clamp(140 - 80 * (z0 + z1), 34, 255));
                }
            }
            RepaintAfter(TimeSpan.Zero);
        }

        private static float Sign(int bits, int bit) => (bits & bit) == 0 ? -1 : 1;

        private (double X, double Y, double Z) Project(Vector3 corner)
        {
            double time = Screen!.Time.Time + phase,
                radius = Math.Sqrt(corner.X * corner.X + corner.Y * corner.Y + corner.Z * corner.Z);
            ((double sinA, double cosA), (double sinB, double cosB)) = (double.SinCosPi(time / 4), double.SinCosPi(time / 7));
            (double x, double z) = ((corner.X * cosA + corner.Z * sinA) / radius, (corner.Z * cosA - corner.X * sinA) / radius);
            (double y, z) = (corner.Y / radius * cosB - z * sinB, corner.Y / radius * sinB + z * cosB);
            double scale = (Math.Min(ContentSize.Width, ContentSize.Height) - 1) / 2.0 * 3.85 / (4 + z);
            return (Math.Round((ContentSize.Width - 1) / 2.0 + x * scale), Math.Round((ContentSize.Height - 1) / 2.0 + y * scale), z);
        }
    }
}
