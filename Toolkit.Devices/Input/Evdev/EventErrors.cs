namespace Toolkit.Devices;

/// <summary>What can go wrong with an event device, each as one line with the cause and the next step.</summary>
internal static class EventErrors
{
    /// <summary>Whether an error says only that the device is not there.</summary>
    public static bool IsAbsence(DisplayException error) => error.HResult is Errno.NoEntry or Errno.NoDevice or Errno.NoAddress;

    public static DisplayException NotLinux() => new("Event devices need Linux. Use the simulator or the terminal's keyboard.");

    public static DisplayException Node(string path, int error) =>
        new(
            error switch
            {
                Errno.NoEntry or Errno.NoDevice or Errno.NoAddress =>
                    $"{path} does not exist. Plug the device in or load its overlay; 'cat /proc/bus/input/devices' lists those there are.",
                Errno.Denied or Errno.NotPermitted =>
                    $"No permission to open {path}. Join the input group: run 'sudo usermod -aG input $USER' and log in again.",
                Errno.Busy => $"{path} is busy: another program has taken it for itself. Stop it; 'sudo fuser -v {path}' names it.",
                Errno.WrongKindOfDevice or Errno.Invalid =>
                    $"{path} is not an event device. Use a /dev/input/eventN, a link to one, or the device's name.",
                _ => $"{path} cannot be used ({Errno.Describe(error)}). Check the path, or use the device's name.",
            }
        )
        {
            HResult = error,
        };

    public static DisplayException NoSuchName(string name, IReadOnlyCollection<string> present) =>
        new(
            present.Count == 0
                ? $"No input device is named '{name}': there are none in /dev/input. Plug it in or load its overlay."
                : $"No input device is named '{name}'. Plug it in, or use one of: '{string.Join("', '", present)}'."
        )
        {
            HResult = Errno.NoEntry,
        };

    public static DisplayException Unplugged(string device) =>
        new($"The input device '{device}' was unplugged. Plug it in again, and it will be found.");
}
