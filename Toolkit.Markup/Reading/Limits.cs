namespace Toolkit.Markup;

/// <summary>What a screen file may ask for. The manual lists these, and none may be lowered in a later release.</summary>
internal static class Limits
{
    public const int FileBytes = 1 << 20;

    /// <summary>Includes and style sheets, counted at each use.</summary>
    public const int Files = 100;

    public const int Nesting = 32;

    /// <summary>Counted in the files, again once templates are filled in, and again as widgets once lists are repeated.</summary>
    public const int Elements = 10_000;

    public const int RepeatedItems = 1000;

    /// <summary>What <c>where</c> and <c>sort</c> take, since they run on the screen's thread at each reading.</summary>
    public const int ArrangedItems = 10_000;

    /// <summary>The operators, names and values in one attribute, once parameters are filled in.</summary>
    public const int ExpressionParts = 500;

    public const int StyleRules = 10_000;

    public const int Errors = 200;
}
