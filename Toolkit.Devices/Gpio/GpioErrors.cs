namespace Toolkit.Devices;

/// <summary>What can go wrong with a chip or a line, each as one line with the cause and the next step.</summary>
internal static class GpioErrors
{
    public static DisplayException NotLinux() =>
        new("The board's own GPIO lines need Linux. Pass a GpioController, such as an FT232H's, or use the simulator.");

    public static DisplayException NoChip() =>
        new("This machine has no GPIO chip (/dev/gpiochip*). In a container, pass one in with --device /dev/gpiochip0.");

    public static DisplayException OldKernel() =>
        new("This kernel's GPIO interface is too old. Use Linux 5.10 or later, or pass a dotnet/iot GpioController.");

    public static DisplayException Chip(string path, int error) =>
        new(
            error switch
            {
                Errno.Denied or Errno.NotPermitted =>
                    $"No permission to open {path}. Join the gpio group: run 'sudo usermod -aG gpio $USER' and log in again.",
                Errno.NoEntry or Errno.NoDevice or Errno.NoAddress =>
                    $"{path} does not exist. Run 'ls /dev/gpiochip*', and choose one with chip=N or Input:Chip.",
                Errno.Busy => $"{path} is busy. Stop the program that holds it; 'sudo fuser -v {path}' names it.",
                _ => $"{path} cannot be used ({Errno.Describe(error)}). Choose another with chip=N or Input:Chip.",
            }
        );

    public static DisplayException NoSuchLabel(string label, IEnumerable<GpioChip> chips) =>
        new($"No GPIO chip is labelled '{label}'. Use one of: {string.Join(", ", chips.Select(chip => chip.Label))}.");

    public static DisplayException NoSuchLine(GpioChip chip, int offset) =>
        new(
            $"GPIO line {offset} does not exist on {chip.Name}: the chip has {chip.Lines} lines, counted from 0. "
                + "Use the GPIO number, not the header pin's, and check the chip."
        );

    public static DisplayException NoSuchName(string name, string? example) =>
        new(
            example is null
                ? $"No GPIO line is named '{name}': this board gives its lines no names. Use the line's number."
                : $"No GPIO line is named '{name}'. Use its number, or a name that 'gpioinfo' shows, such as {example}."
        );

    public static DisplayException Busy(GpioLine line, string holder, Exception? inner = null) =>
        new(
            holder == ""
                ? $"{line} is busy: another program or a kernel driver holds it. Run 'gpioinfo' to see which, or use another line."
                : $"{line} is busy: '{holder}' holds it. Stop that program or remove that overlay, or use another line.",
            inner
        );

    public static DisplayException Refused(string line, int error) =>
        new(
            error switch
            {
                Errno.Busy => $"{line} is busy: a kernel driver holds its pin. Remove that overlay, or use another line.",
                Errno.NoAddress => $"{line} cannot report edges, because it has no interrupt. Use another line.",
                Errno.NoDevice => $"{line} has gone with its chip. Plug the adapter in again.",
                _ => $"{line} cannot be used ({Errno.Describe(error)}). Check that no overlay has its pin, or use another line.",
            }
        );

    public static DisplayException FromController(Exception error, int offset)
    {
        var line = new GpioLine(null, offset);
        return HardwareErrors.Number(error) switch
        {
            Errno.Busy => Busy(line, holder: "", error),
            Errno.Invalid => new($"{line} does not exist. Use the GPIO number, not the header pin's.", error),
            _ => new($"{line} cannot be used ({HardwareErrors.FirstLine(error)}). Check the line number.", error),
        };
    }
}
