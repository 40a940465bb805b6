namespace Toolkit.Widgets;

/// <summary>Lays its children out side by side.</summary>
/// <param name="gap">The room between neighbours.</param>
/// <param name="grow">Its own <see cref="Widget.Grow"/>.</param>
public class Row(int gap = 0, int grow = 0) : Flex(FlexDirection.Row, gap, grow);
