namespace Toolkit.Widgets;

/// <summary>The keys of an <see cref="OnScreenKeyboard"/>, and the way among them. Rows stand side by side on a wide panel.</summary>
internal sealed class KeyPad : Widget
{
    /// <summary>The value of <see cref="_key"/> while a whole row is lit.</summary>
    private const int WholeRow = -1;

    private const int GapBetweenRows = 5;

    private static readonly Sprite Eye = Sprite.FromAscii(".......\n..###..\n.#...#.\n#..#..#\n.#...#.\n..###..\n.......");

    private readonly Action<KeyboardKey> _pressed;
    private KeyboardKey[][] _groups = [[]];
    private int _group;
    private int _key = WholeRow;

    /// <summary>The last key that moved, which tells a knob from a lone button and from arrows.</summary>
    private InputKey _lastMove = InputKey.Next;

    public KeyPad(Action<KeyboardKey> pressed)
    {
        _pressed = pressed;
        Focusable = true;
        Grow = 1;
    }

    private bool UsesArrows => _lastMove is InputKey.Up or InputKey.Down or InputKey.Left or InputKey.Right;

    private int RowLength => _groups[_group].Length;

    private int Room => ContentSize.Width - Marks.ScrollBarWidth;

    private Font KeyFont => KeyGroups.MostKeys * Font.Measure("W").Width <= Room && Font.LineHeight <= ContentSize.Height ? Font : Font.Smallest;

    private int RowsAcross => Math.Max(1, (Room + GapBetweenRows) / (KeyGroups.MostKeys * (KeyFont.Measure("W").Width + 1) + GapBetweenRows));

    public void SetKeys(KeyboardKey[][] groups)
    {
        SetAndRepaint(ref _groups, groups);
        MoveTo(0, WholeRow);
    }

    protected override bool OnInput(InputKey key)
    {
        if (key.FocusStep() != 0)
            Move(key);
        else if (key == InputKey.Submit && _key == WholeRow)
            MoveTo(_group, _lastMove == InputKey.Cycle ? 0 : RowLength / 2);
        else if (key == InputKey.Submit)
            Press(_groups[_group][_key]);
        else if (key == InputKey.Cancel && _key != WholeRow && !UsesArrows)
            MoveTo(_group, WholeRow);
        else
            return false;
        return true;
    }

    protected override void Draw(Canvas canvas)
    {
        Font font = KeyFont;
        int across = RowsAcross;
        int lines = (_groups.Length + across - 1) / across;
        int lineHeight = Math.Clamp(ContentSize.Height / lines, Math.Max(8, font.LineHeight), font.LineHeight + 4);
        int shown = Math.Clamp((ContentSize.Height + 1) / lineHeight, 1, lines);
        int first = Math.Clamp(_group / across - (shown - 1) / 2, 0, lines - shown);
        int pitch = ((shown < lines ? Room : ContentSize.Width) + GapBetweenRows) / across;
        for (int group = first * across; group < Math.Min(_groups.Length, (first + shown) * across); group++)
        {
            var box = new Rect(group % across * pitch, (group / across - first) * lineHeight, pitch - GapBetweenRows, lineHeight);
            DrawRow(canvas, group, box, font);
        }
        var view = new Size(ContentSize.Width, shown * lineHeight);
        Marks.ScrollBar(canvas, view, first * lineHeight, lines * lineHeight, Foreground);
    }

    private static void DrawKey(Canvas canvas, KeyboardKey key, Rect box, Font font, byte gray)
    {
        int middle = box.X + box.Width / 2;
        int top = box.Y + (box.Height + 1 - font.LineHeight) / 2;
        Sprite? icon = key.Action switch
        {
            KeyAction.Cancel => Icons.Cross,
            KeyAction.Reveal => Eye,
            KeyAction.Delete => Icons.ArrowLeft,
            KeyAction.Confirm => Icons.Check,
            _ => null,
        };
        if (icon is not null)
        {
            canvas.DrawStencil(icon, middle - 3, box.Y + (box.Height - 7) / 2, gray);
        }
        else if (key.Character == ' ')
        {
            // An open box, as printers mark a space.
            int baseline = top + font.Ascent;
            canvas.FillRect(new Rect(middle - 2, baseline - 1, 4, 1), gray);
            canvas.FillRect(new Rect(middle - 2, baseline - 3, 1, 2), gray);
            canvas.FillRect(new Rect(middle + 1, baseline - 3, 1, 2), gray);
        }
        else
        {
            ReadOnlySpan<char> text = [key.Character];
            canvas.DrawText(text, box.X + (box.Width + 1 - font.Measure(text).Width) / 2, top, font, gray);
        }
    }

    private void DrawRow(Canvas canvas, int group, Rect box, Font font)
    {
        KeyboardKey[] keys = _groups[group];
        int pitch = box.Width / (group == _groups.Length - 1 ? keys.Length : KeyGroups.MostKeys);
        bool rowLit = group == _group && _key == WholeRow;
        bool gray = canvas.Levels > 2;
        if (rowLit)
            canvas.FillRect(box with { Width = pitch * keys.Length }, gray ? Marks.Faint(Foreground) : Foreground, radius: 1);
        for (int i = 0; i < keys.Length; i++)
        {
            Rect cell = box with { X = box.X + i * pitch, Width = pitch };
            bool keyLit = group == _group && i == _key;

            // A cell no wider than its glyph borrows the blank column before it.
            int overhang = pitch > font.Measure("W").Width ? 0 : 1;
            if (keyLit)
                canvas.FillRect(Rect.FromEdges(cell.X - overhang, cell.Y, cell.Right, cell.Bottom), Foreground, radius: 1);
            DrawKey(canvas, keys[i], cell, font, keyLit || (rowLit && !gray) ? (byte)0 : Foreground);
        }
    }

    private void Move(InputKey key)
    {
        _lastMove = key;
        int step = key.FocusStep();
        bool inRow = _key + step >= 0 && _key + step < RowLength;
        switch (key)
        {
            case InputKey.Up or InputKey.Down:
                MoveTo(_group + step * RowsAcross, Math.Max(0, _key));
                break;
            case InputKey.Left or InputKey.Right when !inRow:
                MoveTo(_group + step, step > 0 ? 0 : int.MaxValue);
                break;
            case InputKey.Left or InputKey.Right:
                MoveTo(_group, _key + step);
                break;
            case var _ when _key == WholeRow:
                MoveTo(_group + step, WholeRow);
                break;
            default:
                // Turning past either end leaves the row, so a wrong one needs no Cancel.
                MoveTo(_group, inRow ? _key + step : WholeRow);
                break;
        }
    }

    private void MoveTo(int group, int key)
    {
        SetAndRepaint(ref _group, (group % _groups.Length + _groups.Length) % _groups.Length);
        SetAndRepaint(ref _key, Math.Min(key, RowLength - 1));
    }

    private void Press(KeyboardKey key)
    {
        if (key.Action == KeyAction.Type && !UsesArrows)
            MoveTo(_group, WholeRow);
        _pressed(key);
    }
}
