namespace Toolkit.Core;

/// <summary>A device that makes navigation input.</summary>
public interface IInputSource
{
    /// <summary>Raised for each step, on any thread.</summary>
    event Action<InputKey>? Input;
}
