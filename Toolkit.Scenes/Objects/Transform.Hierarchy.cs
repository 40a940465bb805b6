using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

public sealed partial class Transform
{
    /// <summary>The deepest that objects can nest.</summary>
    internal const int MaxDepth = 256;

    private List<Transform>? _children;

    /// <summary>What it moves with. Null at the top of a scene.</summary>
    public Transform? Parent { get; private set; }

    /// <summary>What moves with it, oldest first.</summary>
    public IReadOnlyList<Transform> Children => _children ??= [];

    internal ReadOnlySpan<Transform> ChildSpan => CollectionsMarshal.AsSpan(_children);

    /// <summary>Moves it under another parent, or to the top. An object that is in no scene joins its parent's.</summary>
    /// <remarks>Objects nest at most 256 deep.</remarks>
    /// <param name="parent">The new parent, or null.</param>
    /// <param name="worldPositionStays">
    /// True keeps its place, rotation and size in the scene. False keeps its local values.
    /// </param>
    public void SetParent(Transform? parent, bool worldPositionStays = true)
    {
        if (parent == Parent)
            return;
        CheckParent(parent);
        World? world = GameObject.World ?? parent?.GameObject.World;
        world?.Wake();
        Affine before = ToWorld;
        Quaternion rotation = Rotation;

        Unlink();
        Parent = parent;
        if (parent is null)
            world?.AddRoot(GameObject);
        else
            (parent._children ??= []).Add(this);
        MarkStale();
        if (worldPositionStays)
            Restore(before, rotation);
        world?.Refresh(GameObject);
    }

    /// <summary>Whether it is another transform, or lies anywhere below it.</summary>
    public bool IsChildOf(Transform ancestor)
    {
        Transform? transform = this;
        while (transform is not null && transform != ancestor)
            transform = transform.Parent;
        return transform is not null;
    }

    /// <summary>The first transform below it whose object has a name, or null.</summary>
    public Transform? Find(string name) =>
        Subtree().Skip(1).FirstOrDefault(found => found.Name == name && !found.IsDestroyed)?.Transform;

    /// <summary>Its object and all below it, parents first.</summary>
    internal IEnumerable<GameObject> Subtree()
    {
        Stack<Transform> waiting = new([this]);
        while (waiting.TryPop(out Transform? transform))
        {
            yield return transform.GameObject;
            for (int i = transform.ChildSpan.Length - 1; i >= 0; i--)
                waiting.Push(transform.ChildSpan[i]);
        }
    }

    internal int Depth() => Parent is null ? 1 : Parent.Depth() + 1;

    /// <summary>
    /// Takes it out of its parent, or its scene's top. The newest objects go soonest, so the search starts with them.
    /// </summary>
    internal void Unlink()
    {
        if (Parent is null)
            GameObject.World?.RemoveRoot(GameObject);
        else
            Parent._children!.RemoveAt(Parent._children.LastIndexOf(this));
        Parent = null;
    }

    private void CheckParent(Transform? parent)
    {
        if (GameObject is { IsDestroyed: true, World: null } || parent?.GameObject is { IsDestroyed: true, World: null })
            throw new InvalidOperationException($"{GameObject} or its new parent has been destroyed. Create another.");
        if (parent is null)
            return;
        if (parent.IsChildOf(this))
            throw new InvalidOperationException($"{GameObject} cannot go under {parent.GameObject}, which is under it.");
        if (GameObject.World is { } world && world != parent.GameObject.World)
            throw new InvalidOperationException(
                $"{parent.GameObject} is not in the scene of {GameObject}. Add it to that first.");
        if (parent.Depth() + Height() > MaxDepth)
            throw new InvalidOperationException(
                $"{GameObject} would nest objects more than {MaxDepth} deep. Flatten the hierarchy.");
    }

    private void Restore(in Affine before, Quaternion rotation)
    {
        Position = before.Origin;
        Rotation = rotation;
        Affine after = ToWorld;
        LocalScale *= new Vector3(Ratio(before.X, after.X), Ratio(before.Y, after.Y), Ratio(before.Z, after.Z));

        static float Ratio(Vector3 wanted, Vector3 axis)
        {
            float ratio = float.CopySign(Exact.Length(wanted) / Exact.Length(axis), Exact.Dot(wanted, axis));
            return float.IsNormal(ratio) ? ratio : 1;
        }
    }

    private int Height()
    {
        int below = 0;
        foreach (Transform child in ChildSpan)
            below = Math.Max(below, child.Height());
        return below + 1;
    }
}
