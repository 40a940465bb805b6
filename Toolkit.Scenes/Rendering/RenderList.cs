using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

/// <summary>
/// Knows which renderers are in view, and what changed since the last frame. Those out of view are parked in a spatial
/// index, and cost nothing until they move or the camera comes near.
/// </summary>
internal sealed class RenderList(World world)
{
    private readonly List<Renderer> _queue = [];
    private readonly List<Renderer> _listed = [];

    /// <summary>The flat renderers among the listed, from the back to the front.</summary>
    private readonly List<Renderer2D> _sorted = [];
    private readonly ParkedRenderers _parked = new();
    private readonly SceneDamage _damage = new(world.View);
    private readonly MeshLayer _meshes = new();
    private Viewpoint _view;
    private long _ages;
    private bool _anyUnlisted;
    private bool _anyReordered;

    public long NextAge() => ++_ages;

    public void NoteReorder() => _anyReordered = true;

    public void Queue(Renderer renderer)
    {
        if (renderer.IsQueued)
            return;
        renderer.IsQueued = true;
        _queue.Add(renderer);
    }

    /// <summary>Lets go of the queued renderers that have left the scene, unless their pixels are still to be cleared.</summary>
    public void DropGone() =>
        _queue.RemoveAll(static renderer =>
        {
            if (renderer.Owner!.World is not null || renderer.IsListed)
                return false;
            renderer.Unpark();
            return true;
        });

    /// <summary>
    /// Takes in the frame's changes, and marks the view's damage. Gives the time at which something next changes by
    /// itself.
    /// </summary>
    public double Update(in Viewpoint view, double now)
    {
        bool lightChanged = world.View.Light.TakeChange();
        bool cameraChanged = view != _view;
        _view = view;
        foreach (Renderer renderer in CollectionsMarshal.AsSpan(_listed))
        {
            renderer.LooksChanged |= lightChanged && renderer is MeshRenderer;
            if (cameraChanged || renderer.Due <= now || renderer.LooksChanged)
                Queue(renderer);
        }
        if (cameraChanged)
            _parked.QueueVisible(view, this);

        // A user's renderer can queue others while it is measured. They wait for the next frame.
        int count = _queue.Count;
        for (int i = 0; i < count; i++)
            Refresh(_queue[i], now);
        _queue.RemoveRange(0, count);
        Tidy();
        _meshes.DamageIfSwitched(_damage);
        _damage.Flush();

        double due = _queue.Count > 0 ? now : double.PositiveInfinity;
        foreach (Renderer renderer in CollectionsMarshal.AsSpan(_listed))
            due = double.MinNative(due, renderer.Due);
        return due;
    }

    public void Draw(Canvas canvas)
    {
        // A change of layout repaints the whole view without preparing it.
        if (world.View.Camera.PixelSize != _view.Size || canvas.Levels != _view.Levels)
            world.Place();

        Rect clip = canvas.ClipBounds;
        bool meshesDrawn = false;
        for (int i = 0; i < _sorted.Count; i++)
        {
            Renderer2D renderer = _sorted[i];
            Rect shown = renderer.Shown;
            if (shown.X >= clip.Right || shown.Right <= clip.X || shown.Y >= clip.Bottom || shown.Bottom <= clip.Y)
                continue;
            if (!meshesDrawn && renderer.Order.SortingOrder >= 0)
            {
                meshesDrawn = true;
                _meshes.Draw(canvas, _view, world.View.Light);
            }
            Paint(renderer, canvas);
        }
        if (!meshesDrawn)
            _meshes.Draw(canvas, _view, world.View.Light);
    }

    private void Paint(Renderer2D renderer, Canvas canvas)
    {
        try
        {
            renderer.Paint(canvas);
        }
        catch (Exception error) when (world.View.Screen is { } screen)
        {
            screen.ReportError(error, world.View);
        }
    }

    private void Refresh(Renderer renderer, double now)
    {
        renderer.IsQueued = false;
        Rect before = renderer.Shown;
        Rect after = Locate(renderer, now);
        if (renderer.LooksChanged || after != before)
        {
            _damage.AddMove(before, after);
            if (renderer is MeshRenderer)
                _meshes.Invalidate(before.Union(after));
        }
        renderer.Shown = after;
        renderer.LooksChanged = false;
        SetListed(renderer, !after.IsEmpty || (renderer.Live is not null && renderer.Wanders));
    }

    /// <summary>Places a renderer, and parks it if it is out of view.</summary>
    private Rect Locate(Renderer renderer, double now)
    {
        renderer.Unpark();
        if (renderer.Live is null)
            return default;
        try
        {
            Rect shown = renderer.Place(_view, now).Intersect(new Rect(_view.Size));
            if (shown.IsEmpty && !renderer.Wanders)
                _parked.Add(renderer);
            return shown;
        }
        catch (Exception error) when (world.View.Screen is { } screen)
        {
            screen.ReportError(error, world.View);
            return default;
        }
    }

    private void SetListed(Renderer renderer, bool listed)
    {
        if (listed == renderer.IsListed)
            return;
        renderer.IsListed = listed;
        if (!listed)
        {
            _anyUnlisted = true;
            return;
        }
        _listed.Add(renderer);
        if (renderer is Renderer2D flat)
        {
            _sorted.Add(flat);
            _anyReordered = true;
        }
        else
        {
            _meshes.Add((MeshRenderer)renderer);
        }
    }

    private void Tidy()
    {
        if (_anyUnlisted)
        {
            _listed.RemoveAll(static renderer => !renderer.IsListed);
            _sorted.RemoveAll(static renderer => !renderer.IsListed);
            _meshes.RemoveUnlisted();
        }
        if (_anyReordered)
            _sorted.Sort(static (a, b) => a.Order.CompareWith(b.Order));
        _anyUnlisted = false;
        _anyReordered = false;
    }
}
