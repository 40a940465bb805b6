using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>One of several options, each on a row of its own. Its value is the option's index, or -1 when there are none.</summary>
public sealed class RadioGroup : Widget
{
    private readonly Column _rows = [];
    private int _value;
    private ValueBinding<int>? _binding;

    /// <summary>Creates a group.</summary>
    public RadioGroup(IEnumerable<string> options, int value = 0, Action<int>? changed = null)
    {
        Options = [.. options];
        for (int i = 0; i < Options.Count; i++)
            _rows.Add(new Option(this, i));
        AddPart(_rows);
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
            _binding?.Write(_value, byUser: false);
            if (_value != before)
                Changed?.Invoke(_value);
        }
    }

    /// <summary>Sets the value without raising <see cref="Changed"/>.</summary>
    public void SetValueWithoutNotify(int value) => SetAndRepaint(ref _value, Math.Min(Math.Max(value, 0), Options.Count - 1));

    /// <summary>Keeps the value and a source the same, both ways, as <see cref="ValueControl{T}"/> does. It returns the group.</summary>
    public RadioGroup BindValue(Observable<int> source) => BindValue(source, index => index, index => index);

    /// <summary>The same for an enum. It needs an option for each member, in the order of their values.</summary>
    public RadioGroup BindValue<TEnum>(Observable<TEnum> source)
        where TEnum : struct, Enum => Use(ValueSource.Converted<TEnum, int>(source));

    /// <summary>The same for a source of another type.</summary>
    public RadioGroup BindValue<TSource>(Observable<TSource> source, Func<TSource, int> toControl, Func<int, TSource> toSource) =>
        Use(ValueSource.Of(source, toControl, toSource));

    /// <summary>The same for a model's property, which is a number or an enum.</summary>
    public RadioGroup BindValue<[DynamicallyAccessedMembers(ModelProperty.Members)] TModel>(TModel model, string propertyName)
        where TModel : class, INotifyPropertyChanged => Use(ValueSource.Of<TModel, int>(model, propertyName));

    private RadioGroup Use<TSource>(ValueSource<TSource, int> source)
    {
        _binding?.End();
        _binding = new ValueBinding<TSource, int>(this, source, Show);
        return this;

        int Show(int value)
        {
            SetValueWithoutNotify(value);
            return _value;
        }
    }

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
