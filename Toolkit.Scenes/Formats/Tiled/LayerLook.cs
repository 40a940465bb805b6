namespace Toolkit.Scenes;

/// <summary>What a layer has from itself and the groups round it. A hidden layer still collides.</summary>
internal readonly record struct LayerLook(bool Visible, double Opacity, Vector2 Parallax)
{
    private const double MostParallax = 1000;

    public LayerLook With(Node node) =>
        new(
            Visible && node.Flag("visible") != false,
            Opacity * (node["opacity"]?.Number(0, 1) ?? 1),
            Parallax * new Vector2(Factor(node["parallaxx"]), Factor(node["parallaxy"])));

    public Renderer2D Apply(Renderer2D renderer)
    {
        renderer.Enabled = Visible;
        renderer.Opacity = Opacity;
        renderer.Parallax = Parallax;
        return renderer;
    }

    private static float Factor(Node? node) => (float)(node?.Number(-MostParallax, MostParallax) ?? 1);
}
