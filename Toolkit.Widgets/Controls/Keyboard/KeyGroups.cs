namespace Toolkit.Widgets;

/// <summary>What a key does.</summary>
internal enum KeyAction
{
    Type,
    Cancel,
    Reveal,
    Delete,
    Confirm,
}

internal readonly record struct KeyboardKey(KeyAction Action, char Character = default);

/// <summary>
/// Sorts an alphabet into rows. Choosing a row and then a key takes about twice the square root of the turns
/// that one long wheel does, which is least when the rows are about as many as their keys.
/// </summary>
internal static class KeyGroups
{
    public const string Ascii = "abcdefghijklmnopqrstuvwxyz0123456789 .-_ABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~";

    /// <summary>As many as fit across a 72-pixel panel.</summary>
    public const int MostKeys = 11;

    /// <summary>Small letters, digits, capitals and the rest, each in even rows, and last a row of commands.</summary>
    public static KeyboardKey[][] From(string alphabet, bool canReveal)
    {
        List<KeyboardKey[]> groups = [];
        foreach (IGrouping<int, char> kind in alphabet.Where(IsTypable).Distinct().GroupBy(Kind).OrderBy(kind => kind.Key))
        {
            KeyboardKey[] keys = [.. kind.Select(character => new KeyboardKey(KeyAction.Type, character))];
            int rows = (keys.Length + MostKeys - 1) / MostKeys;
            groups.AddRange(keys.Chunk((keys.Length + rows - 1) / rows));
        }
        KeyAction[] commands = [KeyAction.Cancel, KeyAction.Reveal, KeyAction.Delete, KeyAction.Confirm];
        groups.Add([.. commands.Where(action => canReveal || action != KeyAction.Reveal).Select(action => new KeyboardKey(action))]);
        return [.. groups];
    }

    private static bool IsTypable(char character) => !char.IsSurrogate(character) && !char.IsControl(character);

    private static int Kind(char character) =>
        character switch
        {
            _ when char.IsUpper(character) => 2,
            _ when char.IsLetter(character) => 0,
            _ when char.IsDigit(character) => 1,
            _ => 3,
        };
}
