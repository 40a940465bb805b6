namespace Toolkit.Widgets;

/// <summary>One number of a <see cref="FieldEditor{T}"/>.</summary>
/// <param name="Minimum">Its least value.</param>
/// <param name="Maximum">Its greatest value.</param>
/// <param name="Format">A .NET format for integers, such as <c>D2</c>.</param>
/// <param name="Suffix">The text that follows it, such as a colon or a unit.</param>
public readonly record struct EditorField(int Minimum, int Maximum, string Format = "D", string Suffix = "");
