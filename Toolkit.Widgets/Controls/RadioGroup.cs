namespace Toolkit.Widgets;

/// <summary>One of several options, each on a row of its own. Its value is the option's index, or -1 when there are none.</summary>
public sealed class RadioGroup : Widget
{
    private readonly Column _rows = [];
    private int _value;

    /// <summary>Creates a group.</summary>
    public RadioGroup(IEnumerable<string> options, int value = 0, Action<int>? changed = null)
    {
        Options = [.. options];
        for (int i = 0; i < Options.Count; i++)
            _rows.Add(new Option(this, i));
        AddChild(_rows);
        SetValueWithoutNotify(value);
        Changed += changed;
    }

    /// <summary>Raised for each change of the value, by input or by code.</summary>
    public event Action<int>? Changed;

    /// <summary>The options.</summary>
    public IReadOnlyList<string> Options { get; }

    /// <summary>The index of the chosen option.</summary>
    public int Value
    {
        get => _value;
        set
        {
            int before = _value;
            SetValueWithoutNotify(value);
            if (_value != before)
                Changed?.Invoke(_value);
        }
    }

    /// <summary>Sets the value without raising <see cref="Changed"/>.</summary>
    public void SetValueWithoutNotify(int value) => SetAndRepaint(ref _value, Math.Min(Math.Max(value, 0), Options.Count - 1));

    private sealed class Option(RadioGroup group, int index) : Control(group.Options[index])
    {
        private int Radius => Font.LineHeight < 10 ? 2 : 3;

        protected override bool OnInput(InputKey key)
        {
            if (key == InputKey.Submit)
                group.Value = index;
            return key == InputKey.Submit;
        }

        protected override int ValueWidth(int room) => 2 * Radius + 1;

        protected override void DrawValue(Canvas canvas, Rect box)
        {
            if (group.Value == index)
                canvas.FillCircle(box.X + Radius, Middle, Radius, Foreground);
            else
                canvas.DrawCircle(box.X + Radius, Middle, Radius, Foreground);
        }
    }
}
