using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

public sealed partial class ParticleSystem
{
    /// <summary>The particles that are in view, as they were last placed.</summary>
    private readonly List<Mark> _marks = [];

    internal override bool Wanders => Rate > 0 || _particles.Count > 0;

    /// <summary>Nowhere: with no particles it need not be found when the camera moves.</summary>
    internal override Bounds WorldBounds => new(new Vector2(float.NaN), default);

    /// <inheritdoc/>
    protected override Bounds LocalBounds => default;

    internal override Rect Place(in Viewpoint view, double now)
    {
        Simulate(now);
        Due = double.PositiveInfinity;
        if (_particles.Count > 0)
            Due = Math.BitIncrement(now);
        else if (Rate > 0)
            Due = now + (1 - _owed) / Rate;
        if (view.Project(Transform.Position, Parallax).Depth is var depth && float.IsFinite(depth))
            Sort(depth);

        Rect covered = default;
        int count = 0;
        foreach (ref readonly Particle particle in CollectionsMarshal.AsSpan(_particles))
        {
            Mark mark = Locate(particle, view, (float)(now - particle.Born));
            Rect reach = mark.Reach;
            if (mark.Box.IsEmpty || reach.Intersect(new Rect(view.Size)).IsEmpty)
                continue;
            covered = covered.Union(reach);
            Store(count++, mark);
        }
        LooksChanged |= count != _marks.Count;
        _marks.RemoveRange(count, _marks.Count - count);
        return covered;
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas, Matrix3x2 toView)
    {
        foreach (ref readonly Mark mark in CollectionsMarshal.AsSpan(_marks))
        {
            Point head = mark.Head;
            if (mark.Tail != head)
                canvas.DrawLine(mark.Tail.X, mark.Tail.Y, head.X, head.Y, mark.Gray);
            if (Sprite is { } sprite)
                canvas.DrawSprite(sprite, mark.Box.X, mark.Box.Y);
            else
                canvas.FillRect(mark.Box, mark.Gray);
        }
    }

    private void Store(int index, Mark mark)
    {
        LooksChanged |= index == _marks.Count || _marks[index] != mark;
        if (index == _marks.Count)
            _marks.Add(mark);
        else
            _marks[index] = mark;
    }

    private Mark Locate(in Particle particle, in Viewpoint view, float age)
    {
        (Vector2 head, float scale, _) = view.Project(particle.At(age), Parallax);
        if (!float.IsFinite(head.X + head.Y + scale))
            return default;
        Vector2 tail = Trail > 0 ? view.Project(particle.At(Math.Max(0, age - (float)Trail)), Parallax).Point : head;
        if (!float.IsFinite(tail.X + tail.Y))
            tail = head;

        int side = Math.Clamp(Exact.Pixel((float)Size * scale), 1, Surface.MaxSide);
        (int width, int height) = Sprite?.Size ?? new Size(side, side);
        var box = new Rect(Exact.Pixel(head.X) - width / 2, Exact.Pixel(head.Y) - height / 2, width, height);
        int endGray = EndGray ?? Gray;
        int gray = Gray + (int)((endGray - Gray) * Math.Min(1, age / particle.Lifetime));
        if (view.Levels == 2)
            gray = Gray + endGray > 0 ? 255 : 0;
        return new Mark(box, new Point(Exact.Pixel(tail.X), Exact.Pixel(tail.Y)), Grays.Nearest(gray, view.Levels));
    }

    private readonly record struct Mark(Rect Box, Point Tail, byte Gray)
    {
        public Point Head => new(Box.X + Box.Width / 2, Box.Y + Box.Height / 2);

        public Rect Reach => Box.Union(new Rect(Tail.X, Tail.Y, 1, 1));
    }
}
