using System.ComponentModel;

namespace Toolkit.Markup;

/// <summary>
/// The values and actions that a program offers to a screen file. Fill it before the file is loaded. A value may be a bool,
/// int, long, float, double, string, enum, TimeSpan, TimeOnly, DateOnly or IPAddress, or for anything larger a <see cref="DataValue"/>.
/// </summary>
public sealed class ScreenModel
{
    internal Dictionary<string, Cell> Cells { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal Dictionary<string, Action<DataValue>> Actions { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Offers a value that any thread may set, and that a control with <c>value="{name}"</c> sets too.</summary>
    /// <returns>This model.</returns>
    public ScreenModel Add<T>(string name, Observable<T> value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return Put(Cells, name, ModelCell.Of(value));
    }

    /// <summary>Offers a property of an object that announces its changes.</summary>
    /// <param name="name">Its name in expressions.</param>
    /// <param name="owner">The object.</param>
    /// <param name="get">Reads it, on the screen's thread or on the one that announces a change.</param>
    /// <param name="set">Sets it, on the screen's thread. With null, a control only shows it.</param>
    /// <returns>This model.</returns>
    public ScreenModel Add<T>(string name, INotifyPropertyChanged owner, Func<T> get, Action<T>? set = null)
    {
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(get);
        return Put(Cells, name, ModelCell.Of(owner, get, set));
    }

    /// <summary>Offers an action for <c>call="name"</c>. It runs on the screen's thread, and gets the control's value.</summary>
    /// <returns>This model.</returns>
    public ScreenModel AddAction(string name, Action<DataValue> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Put(Actions, name, action);
    }

    private ScreenModel Put<T>(Dictionary<string, T> entries, string name, T entry)
    {
        if (!Names.IsValid(name))
            throw new ArgumentException(
                $"'{name}' cannot be a name in a screen file. Use letters, digits and _.",
                nameof(name)
            );
        return entries.TryAdd(name, entry)
            ? this
            : throw new ArgumentException($"The model already has '{name}'. Rename one.", nameof(name));
    }
}
