namespace Toolkit.Widgets;

/// <summary>One step of input, on its way up from the focused widget.</summary>
public sealed class InputEvent
{
    internal InputEvent(InputKey key) => Key = key;

    /// <summary>What was pressed or turned.</summary>
    public InputKey Key { get; }

    /// <summary>Set this to stop the input from going any further.</summary>
    public bool Handled { get; set; }
}

internal static class InputKeyExtensions
{
    /// <summary>1 for a key that goes on through a vertical list, -1 for one that goes back, and 0 for the rest.</summary>
    public static int ListStep(this InputKey key) =>
        key switch
        {
            InputKey.Next or InputKey.Cycle or InputKey.Down => 1,
            InputKey.Previous or InputKey.Up => -1,
            _ => 0,
        };

    /// <summary>The same, with left and right too.</summary>
    public static int FocusStep(this InputKey key) =>
        key == InputKey.Right ? 1
        : key == InputKey.Left ? -1
        : key.ListStep();

    /// <summary>The same for a value, where up means more.</summary>
    public static int ValueStep(this InputKey key) => key is InputKey.Up or InputKey.Down ? -key.ListStep() : key.FocusStep();
}
