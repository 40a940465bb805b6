namespace Toolkit.Widgets;

/// <summary>One child's length along a row or column, while room is shared out.</summary>
internal record struct FlexItem(int Length, int Min, int Max, int Grow, int Shrink)
{
    private long _weight;

    /// <summary>Grows or shrinks the items to fill the room, with no pixel lost to rounding. Returns what is left over.</summary>
    public static long Fit(Span<FlexItem> items, long room)
    {
        bool growing = Spare(items, room) > 0;
        foreach (ref FlexItem item in items)
            item._weight = growing ? item.Grow : (long)item.Shrink * item.Length;

        // An item whose share would break its limits is fixed at that limit, and the others share again.
        while (Share(items, room, growing, fix: -1) || Share(items, room, growing, fix: 1)) { }
        Share(items, room, growing, fix: 0);
        return Spare(items, room);
    }

    private static long Spare(Span<FlexItem> items, long room)
    {
        foreach (FlexItem item in items)
            room -= item.Length;
        return room;
    }

    /// <summary>With <paramref name="fix"/> -1 or 1, fixes the items that are under or over their limits. With 0, stores every share.</summary>
    private static bool Share(Span<FlexItem> items, long room, bool growing, int fix)
    {
        long total = 0,
            before = 0,
            given = 0;
        foreach (FlexItem item in items)
            (total, room) = (total + item._weight, room - (growing && item._weight > 0 ? 0 : item.Length));
        bool fixedAny = false;
        foreach (ref FlexItem item in items)
        {
            if (item._weight == 0)
                continue;
            long upTo = (long)Math.Round((double)room * (before += item._weight) / total),
                length = (growing ? 0 : item.Length) + upTo - given;
            given = upTo;
            if (fix < 0 ? length >= item.Min : fix > 0 && length <= item.Max)
                continue;
            (item.Length, item._weight, fixedAny) = ((int)Math.Clamp(length, item.Min, item.Max), 0, true);
        }
        return fixedAny;
    }
}
