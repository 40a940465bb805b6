using System.Globalization;
using System.Text;

namespace Toolkit.Devices;

/// <summary>A line or a chip as a user gives it: by number, or by the name or label that the kernel has for it.</summary>
internal readonly record struct GpioId(int? Number, string? Name)
{
    public const string Advice = "Use a number from 0 to 9999, or a name that 'gpioinfo' shows, such as GPIO24.";

    private const int LargestNumber = 9999;

    public static implicit operator GpioId(int number) => new(number, null);

    public static GpioId Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text) ?? throw new ArgumentException($"'{Kernel.Printable(text)}' is not valid. {Advice}");
    }

    public static GpioId? TryParse(string text)
    {
        text = text.Trim();
        if (text.StartsWith("/dev/gpiochip", StringComparison.Ordinal))
            text = text["/dev/gpiochip".Length..];
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = hex ? NumberStyles.AllowHexSpecifier : NumberStyles.AllowLeadingSign;
        if (int.TryParse(hex ? text[2..] : text, style, CultureInfo.InvariantCulture, out int number))
            return number is >= 0 and <= LargestNumber ? number : null;
        return !hex && IsName(text) ? new GpioId(null, text) : null;
    }

    public override string ToString() => Name ?? $"{Number}";

    private static bool IsName(string text) =>
        text.Any(char.IsLetter) && !text.Any(char.IsControl) && Encoding.UTF8.GetByteCount(text) < GpioAbi.NameSize;
}

/// <summary>A line that has been found. The chip is null for a line of a user's controller.</summary>
internal readonly record struct GpioLine(GpioChip? Chip, int Offset)
{
    public override string ToString() => $"GPIO line {Offset} of {Chip?.Name ?? "the given GpioController"}";
}
