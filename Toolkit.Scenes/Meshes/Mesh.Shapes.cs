namespace Toolkit.Scenes;

public sealed partial class Mesh
{
    private const int MostSegments = 1000;

    /// <summary>A cube round the origin. Scale its object for any other box.</summary>
    public static Mesh Cube(double side)
    {
        MeshBuilder builder = MeshBuilder.ForArguments();
        Vector3[] axes = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];
        for (int face = 0; face < 6; face++)
        {
            double reach = face < 3 ? side / 2 : -side / 2;
            Vector3 middle = axes[face % 3] * reach;
            Vector3 u = axes[(face + 1) % 3] * reach;
            Vector3 v = axes[(face + 2) % 3] * (side / 2);
            builder.AddPolygon(middle - u - v, middle + u - v, middle + u + v, middle - u + v);
        }
        return new Mesh(builder);
    }

    /// <summary>A level square that faces up, as a grid of cells.</summary>
    public static Mesh Plane(double side, int cells = 1)
    {
        Errors.InRange(cells, 1, MostSegments, nameof(cells));
        return Sheet(
            cells, cells, (column, row) => new Vector3((float)column / cells - 0.5f, 0, (float)row / cells - 0.5f) * side);
    }

    /// <summary>A ball, with a number of faces round its equator.</summary>
    public static Mesh Sphere(double radius, int segments = 24)
    {
        int rings = Math.Max(2, segments / 2);
        return Lathe(segments, rings, ring => OnCircle(180.0 * ring / rings - 90) * radius);
    }

    /// <summary>An upright cylinder round the origin.</summary>
    public static Mesh Cylinder(double radius, double height, int segments = 24) =>
        Lathe(segments, 3, ring => OnOutline(ring is 1 or 2 ? radius : 0, ring < 2 ? -height / 2 : height / 2));

    /// <summary>An upright cone round the origin.</summary>
    public static Mesh Cone(double radius, double height, int segments = 24) =>
        Lathe(segments, 2, ring => OnOutline(ring == 1 ? radius : 0, ring < 2 ? -height / 2 : height / 2));

    /// <summary>A level ring, with a number of faces round it and round its tube.</summary>
    public static Mesh Torus(double radius, double tubeRadius, int segments = 32, int sides = 16) =>
        Lathe(
            segments,
            Errors.InRange(sides, 3, MostSegments, nameof(sides)),
            ring => OnOutline(radius, 0) + OnCircle(360.0 * (ring % sides) / sides) * tubeRadius);

    /// <summary>The solid of twenty equal triangles, with its corners at a radius.</summary>
    public static Mesh Icosahedron(double radius)
    {
        // Between the poles lie two rings of five, each a tenth of a turn from the other.
        Vector2 ring = new Vector2(2, 1) / MathF.Sqrt(5) * radius;
        MeshBuilder builder = MeshBuilder.ForArguments();
        for (int i = 0; i < 10; i += 2)
        {
            builder.AddPolygon(Corner(i), Vector3.UnitY * radius, Corner(i + 2));
            builder.AddPolygon(Corner(i), Corner(i + 2), Corner(i + 1));
            builder.AddPolygon(Corner(i + 1), Corner(i + 2), Corner(i + 3));
            builder.AddPolygon(Corner(i + 1), Corner(i + 3), Vector3.UnitY * -radius);
        }
        return new Mesh(builder);

        Vector3 Corner(int i) => Revolved(i % 2 == 0 ? ring : ring * new Vector2(1, -1), 36 * (i % 10));
    }

    private static Vector2 OnOutline(double radius, double height) => new((float)radius, (float)height);

    private static Vector2 OnCircle(double degrees)
    {
        (float sin, float cos) = Exact.SinCos(degrees);
        return new Vector2(cos, sin);
    }

    private static Vector3 Revolved(Vector2 point, double degrees)
    {
        Vector2 around = OnCircle(degrees) * point.X;
        return new Vector3(around.X, point.Y, around.Y);
    }

    /// <summary>
    /// Turns an outline about the y axis. The outline gives a radius and a height, and runs up the outside.
    /// </summary>
    private static Mesh Lathe(int segments, int rings, Func<int, Vector2> outline)
    {
        Errors.InRange(segments, 3, MostSegments, nameof(segments));
        return Sheet(segments, rings, (column, row) => Revolved(outline(row), 360.0 * (column % segments) / segments));
    }

    private static Mesh Sheet(int columns, int rows, Func<int, int, Vector3> at)
    {
        MeshBuilder builder = MeshBuilder.ForArguments();
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                // A cell with two corners at a pole is a triangle, and merges with its neighbours if they lie flat.
                Vector3[] cell = [at(column, row), at(column, row + 1), at(column + 1, row + 1), at(column + 1, row)];
                if (cell.Distinct().ToArray() is { Length: >= 3 } corners)
                    builder.AddPolygon(corners);
            }
        }
        return new Mesh(builder);
    }
}
