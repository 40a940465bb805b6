namespace Toolkit.Devices;

// The codes that the toolkit knows, under their names in linux/input-event-codes.h, which is what evtest prints.

/// <summary>What an event's code stands for.</summary>
internal enum EventKind : ushort
{
    EV_SYN = 0,
    EV_KEY = 1,
    EV_REL = 2,
    EV_ABS = 3,
}

/// <summary>The end of a set of events, and the loss of some.</summary>
internal enum SyncCode : ushort
{
    SYN_REPORT = 0,
    SYN_DROPPED = 3,
}

/// <summary>Axes that report movement.</summary>
internal enum RelativeAxis : ushort
{
    REL_X = 0,
    REL_Y = 1,
    REL_DIAL = 7,
    REL_WHEEL = 8,
    REL_WHEEL_HI_RES = 11,
    REL_HWHEEL_HI_RES = 12,
}

/// <summary>Axes that report a position.</summary>
internal enum AbsoluteAxis : ushort
{
    ABS_X = 0,
    ABS_Y = 1,
    ABS_HAT0X = 16,
    ABS_HAT0Y = 17,
}

/// <summary>Keys and buttons.</summary>
internal enum KeyCode : ushort
{
    KEY_ESC = 1,
    KEY_1 = 2,
    KEY_2 = 3,
    KEY_3 = 4,
    KEY_4 = 5,
    KEY_BACKSPACE = 14,
    KEY_TAB = 15,
    KEY_LEFTBRACE = 26,
    KEY_RIGHTBRACE = 27,
    KEY_ENTER = 28,
    KEY_SPACE = 57,
    KEY_KPENTER = 96,
    KEY_UP = 103,
    KEY_LEFT = 105,
    KEY_RIGHT = 106,
    KEY_DOWN = 108,
    KEY_VOLUMEDOWN = 114,
    KEY_VOLUMEUP = 115,
    KEY_BACK = 158,
    KEY_EXIT = 174,
    BTN_0 = 0x100,
    BTN_LEFT = 0x110,
    BTN_RIGHT = 0x111,
    BTN_TRIGGER = 0x120,
    BTN_THUMB = 0x121,
    BTN_SOUTH = 0x130,
    BTN_EAST = 0x131,
    BTN_NORTH = 0x133,
    BTN_WEST = 0x134,
    BTN_TL = 0x136,
    BTN_TR = 0x137,
    BTN_SELECT = 0x13A,
    BTN_START = 0x13B,
    KEY_OK = 0x160,
    KEY_SELECT = 0x161,
    KEY_RED = 0x18E,
    KEY_GREEN = 0x18F,
    KEY_YELLOW = 0x190,
    KEY_BLUE = 0x191,
    KEY_NEXT = 0x197,
    KEY_PREVIOUS = 0x19C,
    BTN_DPAD_UP = 0x220,
    BTN_DPAD_DOWN = 0x221,
    BTN_DPAD_LEFT = 0x222,
    BTN_DPAD_RIGHT = 0x223,
    KEY_MAX = 0x2FF,
}
