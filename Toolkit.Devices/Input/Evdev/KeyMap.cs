using Toolkit.Core;
using static Toolkit.Devices.KeyCode;

namespace Toolkit.Devices;

/// <summary>What each key of a keyboard, a remote or a gamepad stands for.</summary>
internal sealed class KeyMap
{
    private readonly Dictionary<int, InputKey> _chosen;

    public KeyMap(IReadOnlyDictionary<int, InputKey> chosen)
    {
        ArgumentNullException.ThrowIfNull(chosen);
        _chosen = chosen.ToDictionary(pair => Checked(pair.Key), pair => pair.Value);
    }

    public static int Parse(string text) => int.TryParse(text, provider: null, out int code) ? Checked(code) : throw NoSuchCode(text);

    public InputKey? Find(int code) => _chosen.TryGetValue(code, out InputKey key) ? key : Usual((KeyCode)code);

    private static int Checked(int code) => code is > 0 and <= (int)KEY_MAX ? code : throw NoSuchCode($"{code}");

    private static ArgumentException NoSuchCode(string code) =>
        new($"'{code}' is no key's code. Use the number, from 1 to {(int)KEY_MAX}, that 'evtest' shows for the key.");

    private static InputKey? Usual(KeyCode code) =>
        code switch
        {
            KEY_UP or BTN_DPAD_UP => InputKey.Up,
            KEY_DOWN or BTN_DPAD_DOWN => InputKey.Down,
            KEY_LEFT or BTN_DPAD_LEFT => InputKey.Left,
            KEY_RIGHT or BTN_DPAD_RIGHT => InputKey.Right,
            KEY_ENTER or KEY_KPENTER or KEY_SPACE or KEY_OK or KEY_SELECT => InputKey.Submit,
            BTN_SOUTH or BTN_TRIGGER or BTN_LEFT or BTN_0 => InputKey.Submit,
            KEY_ESC or KEY_BACKSPACE or KEY_BACK or KEY_EXIT or BTN_EAST or BTN_THUMB or BTN_RIGHT => InputKey.Cancel,
            KEY_TAB or KEY_RIGHTBRACE or KEY_VOLUMEUP or KEY_NEXT or BTN_TR => InputKey.Next,
            KEY_LEFTBRACE or KEY_VOLUMEDOWN or KEY_PREVIOUS or BTN_TL => InputKey.Previous,
            KEY_1 or KEY_RED or BTN_WEST => InputKey.Action1,
            KEY_2 or KEY_GREEN or BTN_NORTH => InputKey.Action2,
            KEY_3 or KEY_YELLOW or BTN_SELECT => InputKey.Action3,
            KEY_4 or KEY_BLUE or BTN_START => InputKey.Action4,
            _ => null,
        };
}
