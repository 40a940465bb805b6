namespace Toolkit.Core;

/// <summary>One step of input from a knob, a button or a keyboard.</summary>
public enum InputKey
{
    /// <summary>A knob turned clockwise: the next control, or a larger value.</summary>
    Next,

    /// <summary>A knob turned anticlockwise: the previous control, or a smaller value.</summary>
    Previous,

    /// <summary>The short press of a lone button: as <see cref="Next"/>, but a value wraps round at its end.</summary>
    Cycle,

    /// <summary>The up key.</summary>
    Up,

    /// <summary>The down key.</summary>
    Down,

    /// <summary>The left key.</summary>
    Left,

    /// <summary>The right key.</summary>
    Right,

    /// <summary>Activates a control, or starts or ends editing it.</summary>
    Submit,

    /// <summary>Abandons an edit, or goes back.</summary>
    Cancel,

    /// <summary>A key for the program's own use, such as a gamepad's X. No built-in widget acts on it.</summary>
    Action1,

    /// <summary>A second key for the program's own use.</summary>
    Action2,

    /// <summary>A third key for the program's own use.</summary>
    Action3,

    /// <summary>A fourth key for the program's own use.</summary>
    Action4,
}
