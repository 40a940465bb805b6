namespace Pictures;

/// <summary>A picture needs a program that this machine lacks. The other pictures can still be made.</summary>
internal sealed class MissingProgramException(string message) : Exception(message);
