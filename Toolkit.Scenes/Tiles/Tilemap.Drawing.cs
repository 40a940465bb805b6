using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

public sealed partial class Tilemap
{
    /// <summary>One for each kind of tile.</summary>
    private readonly List<DitheredSprite> _dithered = [default];

    /// <summary>Where any of its tiles can draw, from the bottom left of its cell.</summary>
    private Bounds _reach;
    private bool _anyAnimated;

    /// <summary>The time at which it was last placed, which chooses the frames of animated tiles.</summary>
    private double _shownTime;

    internal override int Margin => 1;

    /// <inheritdoc/>
    protected override Bounds LocalBounds => CellBounds(0, 0).Union(CellBounds(Columns - 1, Rows - 1));

    private bool IsUpright => ToView is { M12: 0, M21: 0 };

    internal override Rect Place(in Viewpoint view, double now)
    {
        Rect covered = base.Place(view, now);
        Due = double.PositiveInfinity;
        if (_anyAnimated && !covered.IsEmpty)
            Animate(covered.Intersect(new Rect(view.Size)), now);
        _shownTime = now;
        return covered;
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas, Matrix3x2 toView)
    {
        Rect cells = CellsUnder(canvas.ClipBounds);
        for (int row = cells.Bottom - 1; row >= cells.Y; row--)
        {
            ReadOnlySpan<ushort> indexes = _cells.AsSpan(row * Columns + cells.X, cells.Width);
            for (int i = 0; i < indexes.Length; i++)
            {
                if (indexes[i] == 0)
                    continue;
                Tile tile = _kinds[indexes[i]]!;
                if ((tile.Animation?.At(_shownTime).Sprite ?? tile.Sprite) is not { } sprite)
                    continue;
                if (IsPlain)
                    sprite = CollectionsMarshal.AsSpan(_dithered)[indexes[i]].For(sprite, canvas.Levels);
                DrawTile(canvas, sprite, new Vector2(cells.X + i, row) * Pitch + new Vector2(tile.Offset.X, tile.Offset.Y));
            }
        }
    }

    private void DrawTile(Canvas canvas, Sprite sprite, Vector2 corner)
    {
        Vector2 topLeft = Exact.Apply(ToView, corner + new Vector2(0, sprite.Height));
        if (IsPlain)
        {
            canvas.DrawSprite(sprite, Exact.Pixel(topLeft.X), Exact.Pixel(topLeft.Y));
        }
        else if (IsUpright)
        {
            // Neighbours round their shared edge the same way, so no zoom leaves a seam.
            topLeft = Exact.Snap(topLeft);
            Vector2 size = Exact.Snap(Exact.Apply(ToView, corner + new Vector2(sprite.Width, 0))) - topLeft;
            canvas.DrawSprite(
                sprite, new Matrix3x2(size.X / sprite.Width, 0, 0, size.Y / sprite.Height, topLeft.X, topLeft.Y));
        }
        else
        {
            canvas.DrawSprite(
                sprite, new Matrix3x2(ToView.M11, ToView.M12, -ToView.M21, -ToView.M22, topLeft.X, topLeft.Y));
        }
    }

    /// <summary>Repaints the animated tiles in view whose frame has changed, and notes when the next will.</summary>
    private void Animate(Rect visible, double now)
    {
        Rect cells = CellsUnder(visible);
        for (int row = cells.Y; row < cells.Bottom; row++)
        {
            for (int column = cells.X; column < cells.Right; column++)
            {
                if (GetTile(column, row)?.Animation is not { } clip)
                    continue;
                (Sprite sprite, double remaining) = clip.At(now);
                Due = Math.Min(Due, now + remaining);
                if (!LooksChanged && sprite != clip.At(_shownTime).Sprite)
                    DamageCell(column, row);
            }
        }
    }

    /// <summary>The cells whose tiles can reach into some pixels of the view. Its Y is the lowest row.</summary>
    private Rect CellsUnder(Rect pixels)
    {
        if (pixels.IsEmpty)
            return default;
        if (!IsPlain)
            pixels = pixels.Inset(-1);
        Bounds area = Bounds
            .Between(Local(pixels.X, pixels.Y), Local(pixels.Right, pixels.Bottom))
            .Union(Bounds.Between(Local(pixels.Right, pixels.Y), Local(pixels.X, pixels.Bottom)));
        var cells = new Bounds((area.Min - _reach.Max + Pitch) / Pitch, (area.Max - _reach.Min) / Pitch);
        return cells.IsFinite ? Exact.Covering(cells).Intersect(new Rect(0, 0, Columns, Rows)) : default;

        Vector2 Local(int x, int y) => Exact.Undo(ToView, new Vector2(x, y));
    }

    private Bounds CellBounds(int column, int row)
    {
        Vector2 corner = new Vector2(column, row) * Pitch;
        return new Bounds(corner + _reach.Min, corner + _reach.Max);
    }

    private void RepaintCell(int column, int row)
    {
        if (Live is null || !IsVisible || LooksChanged)
            return;
        DamageCell(column, row);
        if (_anyAnimated)
            OnMoved();
    }

    private void DamageCell(int column, int row)
    {
        Rect pixels = Exact.Covering(CellBounds(column, row).Transformed(ToView).Expand(IsPlain ? 0 : 1));
        Live!.View.MarkDirtyRepaint(pixels.Intersect(Shown));
    }

    private void NoteKind(Tile tile, int index)
    {
        if (index == _dithered.Count)
            _dithered.Add(default);
        else
            _dithered[index] = default;
        _anyAnimated |= tile.Animation is not null;
        SetAndRepaint(ref _reach, _reach.Union(tile.Reach));
    }
}
