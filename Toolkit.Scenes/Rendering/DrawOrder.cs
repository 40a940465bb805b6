namespace Toolkit.Scenes;

/// <summary>Sorts renderers from the back to the front. Age counts those that joined the scene earlier.</summary>
internal readonly record struct DrawOrder(int SortingOrder, float Depth, long Age)
{
    public int CompareWith(DrawOrder other)
    {
        if (SortingOrder != other.SortingOrder)
            return SortingOrder.CompareTo(other.SortingOrder);
        return Depth != other.Depth ? other.Depth.CompareTo(Depth) : Age.CompareTo(other.Age);
    }
}
