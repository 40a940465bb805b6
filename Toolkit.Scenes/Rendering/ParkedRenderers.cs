namespace Toolkit.Scenes;

/// <summary>The renderers that are out of view, indexed by place, in a grid for each parallax.</summary>
internal sealed class ParkedRenderers
{
    private const float CellSize = 64;

    /// <summary>Covers the rounding of the camera and the pivot. Each level of the hierarchy adds a pixel.</summary>
    private const int SnapMargin = 2;

    /// <summary>Empty layers are kept up to this many, so that things which come and go allocate nothing.</summary>
    private const int MostIdleLayers = 16;

    private readonly Dictionary<Vector2, Layer> _layers = [];
    private readonly List<Renderer> _found = [];

    public void Add(Renderer renderer)
    {
        Bounds bounds = renderer.WorldBounds;
        if (!bounds.IsFinite)
            return;
        if (!_layers.TryGetValue(renderer.ParallaxFactor, out Layer? layer))
        {
            DropIdleLayers();
            _layers[renderer.ParallaxFactor] = layer = new Layer();
        }
        layer.Margin = Math.Max(layer.Margin, renderer.Margin + renderer.Transform.Depth());
        layer.Grid.Set(renderer.Parking, bounds);
    }

    public void QueueVisible(in Viewpoint view, RenderList list)
    {
        foreach ((Vector2 parallax, Layer layer) in _layers)
        {
            if (layer.Grid.Count > 0)
                layer.Grid.Query(view.Visible(parallax, layer.Margin + SnapMargin), _found);
        }
        foreach (Renderer renderer in _found)
            list.Queue(renderer);
        _found.Clear();
    }

    private void DropIdleLayers()
    {
        if (_layers.Count % MostIdleLayers != 0)
            return;
        foreach ((Vector2 parallax, Layer layer) in _layers)
        {
            if (layer.Grid.Count == 0)
                _layers.Remove(parallax);
        }
    }

    private sealed class Layer
    {
        public SpatialGrid<Renderer> Grid { get; } = new(CellSize);

        /// <summary>The most pixels by which anything here has reached past its bounds.</summary>
        public int Margin { get; set; }
    }
}
