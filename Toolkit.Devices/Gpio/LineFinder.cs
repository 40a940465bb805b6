using System.Text.RegularExpressions;

namespace Toolkit.Devices;

/// <summary>Finds lines among the board's chips. It remembers the chips, so make one for each occasion.</summary>
internal sealed partial class LineFinder(Kernel kernel, GpioId? chosenChip)
{
    private const string Folder = "/dev";
    private const string Prefix = "gpiochip";
    private const string RaspberryPi5Header = "pinctrl-rp1";

    private readonly List<GpioChip> _chips = [];
    private DisplayException? _refusal;
    private GpioChip? _home;

    /// <summary>The chip on which a number counts: the chosen one, or else the pin header's.</summary>
    private GpioChip Home => _home ??= FindHome();

    /// <exception cref="DisplayException">There is no such line, or its chip cannot be opened.</exception>
    public GpioLine Find(GpioId line)
    {
        if (line.Number is not { } offset)
            return FindName(line.Name!);
        return (uint)offset < Home.Lines ? new GpioLine(Home, offset) : throw GpioErrors.NoSuchLine(Home, offset);
    }

    private static bool IsRaspberryPiHeader(GpioChip chip) =>
        chip.Label == RaspberryPi5Header || chip.Label.StartsWith("pinctrl-bcm", StringComparison.Ordinal);

    [GeneratedRegex("^(GPIO|BCM)[ _]?(?<number>[0-9]{1,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex RaspberryPiName();

    // Many boards spread their header over several chips, so a name is sought on all unless one was chosen.
    private GpioLine FindName(string name)
    {
        GpioChip[] chips = chosenChip is null ? [Home, .. _chips.Where(chip => chip != Home)] : [Home];
        string? example = null;
        foreach (GpioChip chip in chips)
        {
            string[] names = chip.LineNames();
            int offset = Array.FindIndex(names, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (offset >= 0)
                return new GpioLine(chip, offset);
            example ??= Array.Find(names, each => each.Any(char.IsDigit));
        }

        // Some Raspberry Pi kernels name lines for their use, such as TXD1, where every pinout says GPIO14.
        if (IsRaspberryPiHeader(Home) && RaspberryPiName().Match(name) is { Success: true } match)
            return Find(int.Parse(match.Groups["number"].ValueSpan, provider: null));
        throw _refusal ?? GpioErrors.NoSuchName(name, example);
    }

    private GpioChip FindHome()
    {
        if (!kernel.IsLinux)
            throw GpioErrors.NotLinux();
        if (chosenChip?.Number is { } number)
            return GpioChip.At(kernel, $"{Folder}/{Prefix}{number}");

        List<string> paths = kernel.ListNumbered(Folder, Prefix);
        if (paths.Count == 0)
            throw GpioErrors.NoChip();
        paths.ForEach(Visit);
        if (chosenChip?.Name is { } label)
        {
            return _chips.Find(chip => chip.Label.Equals(label, StringComparison.OrdinalIgnoreCase) || chip.Name == label)
                ?? throw _refusal ?? GpioErrors.NoSuchLabel(label, _chips);
        }

        // By label, because a Raspberry Pi 5's header is chip 4 on some kernels and chip 0 on others.
        return _chips.Find(chip => chip.Label == RaspberryPi5Header)
            ?? _chips.Find(IsRaspberryPiHeader)
            ?? GpioChip.At(kernel, paths[0]);
    }

    private void Visit(string path)
    {
        try
        {
            if (GpioChip.At(kernel, path) is var chip && !_chips.Contains(chip))
                _chips.Add(chip);
        }
        catch (DisplayException error)
        {
            // It matters only if what is wanted is on none of the others.
            _refusal ??= error;
        }
    }
}
