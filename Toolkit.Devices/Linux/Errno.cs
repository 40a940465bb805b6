using System.Runtime.InteropServices;

namespace Toolkit.Devices;

/// <summary>Linux's error numbers, which are the same on x86 and ARM.</summary>
internal static class Errno
{
    public const int NotPermitted = 1;
    public const int NoEntry = 2;
    public const int Interrupted = 4;
    public const int InputOutput = 5;
    public const int NoAddress = 6;
    public const int TryAgain = 11;
    public const int Denied = 13;
    public const int Busy = 16;
    public const int NoDevice = 19;
    public const int Invalid = 22;
    public const int WrongKindOfDevice = 25;
    public const int MessageTooLong = 90;
    public const int NotSupported = 95;
    public const int TimedOut = 110;
    public const int NoAcknowledge = 121;

    public static string Describe(int number) => Marshal.GetPInvokeErrorMessage(number);
}
