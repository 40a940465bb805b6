namespace Toolkit.Core;

/// <summary>A device that makes navigation input.</summary>
public interface IInputSource
{
    /// <summary>Raised for each step, on any thread. The screen makes the repeats of a held key.</summary>
    event Action<InputKey>? Input;

    /// <summary>
    /// Raised with true when a key goes down, before its <see cref="Input"/>, and with false when it comes up.
    /// A device that cannot tell leaves this out, and each of its steps counts as a tap.
    /// </summary>
    event Action<InputKey, bool>? KeyChanged
    {
        add { }
        remove { }
    }
}
