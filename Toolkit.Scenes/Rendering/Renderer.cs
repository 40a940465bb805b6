namespace Toolkit.Scenes;

/// <summary>A component that draws its object. For one of your own, derive from <see cref="Renderer2D"/>.</summary>
public abstract class Renderer : Component
{
    private SpatialGrid<Renderer>.Entry? _parking;

    /// <summary>Whether any of it was in the view in the last frame.</summary>
    public bool IsVisible => !Shown.IsEmpty;

    /// <summary>The pixels of the view that it may have drawn on.</summary>
    internal Rect Shown { get; set; }

    internal bool IsListed { get; set; }

    internal bool IsQueued { get; set; }

    /// <summary>Whether it must be drawn again even if it stays where it is.</summary>
    internal bool LooksChanged { get; set; }

    /// <summary>When it next changes by itself, in the scene's time. Only listed renderers are asked.</summary>
    internal double Due { get; private protected set; } = double.PositiveInfinity;

    /// <summary>Its place in the index of renderers that are out of view.</summary>
    internal SpatialGrid<Renderer>.Entry Parking => _parking ??= new(this);

    /// <summary>Where it is in a flat scene.</summary>
    internal abstract Bounds WorldBounds { get; }

    /// <summary>The pixels by which it can reach past its bounds, whatever the zoom.</summary>
    internal virtual int Margin => 0;

    internal virtual Vector2 ParallaxFactor => Vector2.One;

    /// <summary>Whether it must stay listed out of view, since it may come into view by itself.</summary>
    internal virtual bool Wanders => false;

    internal void Unpark() => _parking?.Leave();

    /// <summary>
    /// Works out how it shows, and gives the pixels that it covers. Sets <see cref="LooksChanged"/> if they will
    /// differ.
    /// </summary>
    internal abstract Rect Place(in Viewpoint view, double now);

    internal override void OnMoved() => Live!.Renderers.Queue(this);

    /// <summary>Asks for it to be measured and drawn again.</summary>
    protected void MarkDirtyRepaint()
    {
        Live?.Wake();
        LooksChanged = true;
        Live?.Renderers.Queue(this);
    }

    /// <summary>For a setter: stores the value, and repaints if it differs.</summary>
    protected void SetAndRepaint<T>(ref T field, T value)
    {
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;
        MarkDirtyRepaint();
        field = value;
    }

    private protected override void OnLiveChanged(World world) => world.Renderers.Queue(this);
}
