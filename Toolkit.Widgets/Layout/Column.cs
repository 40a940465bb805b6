namespace Toolkit.Widgets;

/// <summary>Lays its children out from top to bottom.</summary>
/// <param name="gap">The room between neighbours.</param>
/// <param name="grow">Its own <see cref="Widget.Grow"/>.</param>
public class Column(int gap = 0, int grow = 0) : Flex(FlexDirection.Column, gap, grow);
