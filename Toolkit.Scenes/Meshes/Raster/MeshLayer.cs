namespace Toolkit.Scenes;

/// <summary>The meshes in view. Their picture is kept, and only the part where one changed is rendered again.</summary>
internal sealed class MeshLayer
{
    private readonly List<MeshRenderer> _meshes = [];
    private readonly MeshPainter _painter = new();
    private DepthBuffer? _buffer;
    private Rect _invalid;
    private int _levels;
    private bool _wasSimple;

    private bool IsSimple => _meshes is [{ IsSimple: true }];

    public void Add(MeshRenderer mesh) => _meshes.Add(mesh);

    public void RemoveUnlisted() => _meshes.RemoveAll(static mesh => !mesh.IsListed);

    public void Invalidate(Rect area) => _invalid = _invalid.Union(area);

    /// <summary>The two ways of drawing can differ by a pixel at an edge, so a change of way repaints every mesh.</summary>
    public void DamageIfSwitched(SceneDamage damage)
    {
        if (IsSimple == _wasSimple)
            return;
        _wasSimple = IsSimple;
        foreach (MeshRenderer mesh in _meshes)
            damage.AddMove(mesh.Shown, default);
    }

    public void Draw(Canvas canvas, in Viewpoint view, DirectionalLight light)
    {
        Rect area = default;
        foreach (MeshRenderer mesh in _meshes)
            area = area.Union(mesh.Shown.Intersect(canvas.ClipBounds));
        if (area.IsEmpty)
            return;
        if (IsSimple)
        {
            _painter.PaintSimple(_meshes[0], canvas, new Shader(_meshes[0], light, view.Levels));
            return;
        }
        if (_buffer?.Size != view.Size || _levels != view.Levels)
        {
            _buffer = new DepthBuffer(view.Size);
            _levels = view.Levels;
            _invalid = new Rect(view.Size);
        }
        Render(_buffer, light);
        _buffer.Show(canvas, area);
    }

    private void Render(DepthBuffer buffer, DirectionalLight light)
    {
        Rect invalid = _invalid.Intersect(new Rect(buffer.Size));
        _invalid = default;
        buffer.Clear(invalid);
        foreach (MeshRenderer mesh in _meshes)
        {
            buffer.Scissor = invalid.Intersect(mesh.Shown);
            if (!buffer.Scissor.IsEmpty && mesh.Mesh is not null)
                _painter.Paint(mesh, buffer, new Shader(mesh, light, _levels));
        }
    }
}
