namespace Toolkit.Widgets;

/// <summary>
/// A screen's own policy. An arrow goes to the nearest target that way, in the innermost container that has one. Past
/// the edge it goes on to the next row or column, so that a device with two arrows still reaches everything.
/// </summary>
internal sealed class FocusByPosition : FocusPolicy
{
    private readonly List<Widget> _candidates = [];

    /// <summary>Where the last move up or down went, and the x that it aimed for. A wide row on the way does not change that.</summary>
    private (Widget? Reached, int X) _lane;

    public override Widget Move(Widget current, InputKey key, IReadOnlyList<Widget> targets)
    {
        int step = StepOf(key, current);
        Widget? neighbour = Neighbour(current, step, targets);
        Widget inOrder = neighbour ?? targets[step > 0 ? 0 : ^1];
        if (key is InputKey.Up or InputKey.Down)
        {
            if (_lane.Reached != current)
                _lane.X = Middle(current.BoundsIn(null));
            return _lane.Reached = MoveUpOrDown(current, step, neighbour, targets);
        }
        _lane.Reached = null;
        if (key is not (InputKey.Left or InputKey.Right) || LieTogether(current, neighbour))
            return inOrder;
        var heading = new Heading(Sideways: true, key.FocusStep(), step);
        return Nearest(current, heading, Middle(heading.Turn(current.BoundsIn(null))), targets) ?? inOrder;
    }

    private static int Middle(Rect box) => box.X + box.Width / 2;

    private static bool ShareRows(Rect a, Rect b) => a.Y < b.Bottom && b.Y < a.Bottom;

    private static bool ShareColumns(Rect a, Rect b) => a.X < b.Right && b.X < a.Right;

    /// <summary>Whether no direction leads from one to the other, as when one holds or covers the other.</summary>
    private static bool LieTogether(Widget current, Widget? neighbour) =>
        neighbour is not null
        && (
            current.IsInside(neighbour)
            || current.Bounds.IsEmpty
            || neighbour.Bounds.IsEmpty
            || !current.BoundsIn(null).Intersect(neighbour.BoundsIn(null)).IsEmpty
        );

    /// <summary>The child of an ancestor that a widget is in, if any.</summary>
    private static Widget? BranchOf(Widget? widget, Widget ancestor)
    {
        while (widget is not null && widget.Parent != ancestor)
            widget = widget.Parent;
        return widget;
    }

    /// <summary>Of the targets that stand beside the first one met, the nearest to the lane.</summary>
    private static Widget InLane(Widget first, Heading heading, int lane, IReadOnlyList<Widget> targets)
    {
        Rect row = heading.Turn(first.BoundsIn(null));
        Widget best = first;
        int least = Distance(row);
        for (int i = 0; i < targets.Count; i++)
        {
            Rect box = heading.Turn(targets[i].BoundsIn(null));
            if (!ShareRows(box, row) || ShareColumns(box, row) || Distance(box) >= least)
                continue;
            best = targets[i];
            least = Distance(box);
        }
        return best;

        int Distance(Rect box) => Math.Max(0, Math.Max(box.X - lane, lane - box.Right + 1));
    }

    private Widget MoveUpOrDown(Widget current, int step, Widget? neighbour, IReadOnlyList<Widget> targets)
    {
        var heading = new Heading(Sideways: false, step, step);
        if (neighbour?.IsInside(current) == true)
        {
            _candidates.Clear();
            foreach (Widget target in targets)
            {
                if (target.IsInside(current))
                    _candidates.Add(target);
            }
            return InLane(neighbour, heading, _lane.X, _candidates);
        }
        if (LieTogether(current, neighbour))
            return neighbour!;
        if (Nearest(current, heading, _lane.X, targets) is { } nearest)
            return nearest;
        _lane.X = NextLane(current.RightToLeft ? -step : step, targets);
        return InLane(targets[step > 0 ? 0 : ^1], heading, _lane.X, targets);
    }

    /// <summary>Containers are compared by their own bounds, because what is in them may be scrolled anywhere.</summary>
    private Widget? Nearest(Widget current, Heading heading, int lane, IReadOnlyList<Widget> targets)
    {
        for (Widget own = current; own.Parent is { } parent; own = parent)
        {
            Rect from = heading.Turn(own.Bounds);
            Widget? first = null;
            int least = int.MaxValue;
            _candidates.Clear();
            for (int i = 0; i < targets.Count; i++)
            {
                Widget target = targets[heading.OrderStep > 0 ? i : targets.Count - 1 - i];
                if (BranchOf(target, parent) is not { } branch || branch == own)
                    continue;
                Rect to = heading.Turn(branch.Bounds);
                int gap = heading.Sign > 0 ? to.Y - from.Bottom : from.Y - to.Bottom;
                if (gap < 0 || (heading.Sideways && !ShareColumns(from, to)))
                    continue;
                _candidates.Add(target);
                if (gap >= least)
                    continue;
                first = target;
                least = gap;
            }
            if (first is not null)
                return InLane(first, heading, lane, _candidates);
        }
        return null;
    }

    /// <summary>The middle of the next target to one side of the lane, or after the last, of the first.</summary>
    private int NextLane(int sign, IReadOnlyList<Widget> targets)
    {
        int first = int.MaxValue;
        int next = int.MaxValue;
        for (int i = 0; i < targets.Count; i++)
        {
            int x = sign * Middle(targets[i].BoundsIn(null));
            first = Math.Min(first, x);
            if (x > sign * _lane.X)
                next = Math.Min(next, x);
        }
        return sign * (next == int.MaxValue ? first : next);
    }

    /// <param name="Sideways">Whether it goes left or right.</param>
    /// <param name="Sign">1 for down or right.</param>
    /// <param name="OrderStep">1 if that is onwards in the tree's order.</param>
    private readonly record struct Heading(bool Sideways, int Sign, int OrderStep)
    {
        /// <summary>Swaps the axes for a move sideways, so that every move is worked out as one up or down.</summary>
        public Rect Turn(Rect box) => Sideways ? new Rect(box.Y, box.X, box.Height, box.Width) : box;
    }
}
