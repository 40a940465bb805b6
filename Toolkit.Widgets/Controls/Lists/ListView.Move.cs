namespace Toolkit.Widgets;

// While an item is carried, only the rows change places. The collection is changed once, when it is put down.
public sealed partial class ListView
{
    /// <summary>The room before a carried row, for its arrowheads.</summary>
    private const int CarryIndent = 7;

    private Action<int, int>? _move;
    private int _carriedTo;

    /// <summary>
    /// Takes the focus, and lets input carry the selected item up and down: <c>list.BeginMove(queue.Move)</c>.
    /// Submit puts it down. Cancel, or losing the focus or the item, leaves the order as it was.
    /// </summary>
    /// <param name="move">Moves the item in your collection, from one index to another. It is called once, if the place differs.</param>
    /// <returns>False when the list is empty or cannot take the focus.</returns>
    public bool BeginMove(Action<int, int> move)
    {
        ArgumentNullException.ThrowIfNull(move);
        if (Count == 0 || !Focus())
            return false;
        Refresh();
        _move = move;
        _carriedTo = SelectedIndex;
        SetEditing(true);
        return true;
    }

    private bool Carry(InputKey key)
    {
        if (key == InputKey.Submit)
        {
            PutDown();
        }
        else if (key == InputKey.Cancel)
        {
            EndMove();
        }
        else if (key.FocusStep() != 0)
        {
            // A lone button cannot go back, so it goes round.
            long next = Within(_carriedTo) + (long)key.ListStep() * Screen!.Input.GetStride(Count);
            _carriedTo = key == InputKey.Cycle && next >= Count ? 0 : (int)Math.Clamp(next, 0, Count - 1);
            MarkDirtyLayout();
        }
        else
        {
            return false;
        }
        return true;
    }

    private void PutDown()
    {
        Action<int, int> move = _move!;
        int from = SelectedIndex;
        int to = Within(_carriedTo);
        EndMove();
        if (from == to || _source.HasLostItem)
            return;
        move(from, to);

        // The selection follows its item through a collection that tells of the move, even if that comes later.
        if (_source.Changes is null)
            _selected = to;
        Refresh();
    }

    private void EndMove()
    {
        _move = null;
        SetEditing(false);
    }

    /// <summary>The item that shows at a place, while the one at <paramref name="from"/> is held at <paramref name="to"/>.</summary>
    private static int ItemAt(int place, int from, int to)
    {
        if (place == to)
            return from;
        bool isPassed = place >= Math.Min(from, to) && place <= Math.Max(from, to);
        return isPassed ? place + Math.Sign(to - from) : place;
    }

    private void DrawCarryMark(Canvas canvas, Rect row)
    {
        int x = RightToLeft ? row.Right + CarryIndent - 3 : row.X - CarryIndent + 2;
        int middle = row.Y + (row.Height - 1) / 2;
        for (int i = 0; i < 3; i++)
        {
            canvas.FillRect(new Rect(x - i, middle - 3 + i, 2 * i + 1, 1), Foreground);
            canvas.FillRect(new Rect(x - i, middle + 3 - i, 2 * i + 1, 1), Foreground);
        }
    }
}
