namespace Toolkit.Widgets;

/// <summary>One number of a <see cref="FieldEditor{T}"/>: its range, its .NET format, and the text that follows it.</summary>
internal readonly record struct EditorField(int Minimum, int Maximum, string Format, string Suffix = "");
