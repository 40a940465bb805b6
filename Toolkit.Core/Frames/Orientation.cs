namespace Toolkit.Core;

/// <summary>Maps a program's picture onto the glass: first the rotation, then a left-right mirror.</summary>
internal readonly record struct Orientation(Size Glass, Rotation Rotation, bool Mirror)
{
    public bool IsIdentity => Rotation == Rotation.None && !Mirror;

    public Size Picture => Rotation is Rotation.Clockwise90 or Rotation.Clockwise270 ? new(Glass.Height, Glass.Width) : Glass;

    public Point ToGlass(int x, int y)
    {
        int right = Glass.Width - 1,
            bottom = Glass.Height - 1;
        (x, y) = Rotation switch
        {
            Rotation.Clockwise90 => (right - y, x),
            Rotation.Clockwise180 => (right - x, bottom - y),
            Rotation.Clockwise270 => (y, bottom - x),
            _ => (x, y),
        };
        return new Point(Mirror ? right - x : x, y);
    }

    public Rect ToGlass(Rect rect)
    {
        Point a = ToGlass(rect.X, rect.Y),
            b = ToGlass(rect.Right - 1, rect.Bottom - 1);
        return Rect.FromEdges(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X) + 1, Math.Max(a.Y, b.Y) + 1);
    }

    /// <summary>Maps a displacement rather than a position.</summary>
    public Point Turn(Point offset)
    {
        Point from = ToGlass(0, 0),
            to = ToGlass(offset.X, offset.Y);
        return new Point(to.X - from.X, to.Y - from.Y);
    }
}
