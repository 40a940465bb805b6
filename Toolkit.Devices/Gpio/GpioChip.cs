using System.Text;
using static Toolkit.Devices.GpioAbi;

namespace Toolkit.Devices;

/// <summary>One <c>/dev/gpiochipN</c>. It is opened for each question, since a request lives on without it.</summary>
internal sealed record GpioChip(Kernel Kernel, string Path, string Name, string Label, int Lines)
{
    /// <exception cref="DisplayException">It is missing or forbidden.</exception>
    public static GpioChip At(Kernel kernel, string path)
    {
        kernel.Close(Open(kernel, path, out GpioChip chip));
        return chip;
    }

    // A Raspberry Pi 5 has two paths to its header's chip, and they must count as one.
    public bool Equals(GpioChip? other) => Name == other?.Name && Label == other.Label;

    public override int GetHashCode() => HashCode.Combine(Name, Label);

    /// <summary>The lines' names by offset. A line with no name has an empty one.</summary>
    public string[] LineNames()
    {
        int chip = Open();
        try
        {
            string[] names = new string[Lines];
            for (int offset = 0; offset < Lines; offset++)
            {
                LineInfo info = Describe(chip, offset);
                names[offset] = Kernel.Text(info.Name);
            }
            return names;
        }
        finally
        {
            Kernel.Close(chip);
        }
    }

    /// <summary>Takes lines as one request, and gives its file. Outputs start at their levels, with no glitch.</summary>
    /// <exception cref="DisplayException">The chip has gone, or a line cannot be had.</exception>
    public int Request(ReadOnlySpan<int> offsets, LineFlags flags, ulong levels = 0)
    {
        var request = new LineRequest { NumLines = (uint)offsets.Length };
        for (int i = 0; i < offsets.Length; i++)
            request.Offsets[i] = (uint)offsets[i];
        NameConsumer(request.Consumer);
        request.Config.Flags = flags;
        if (flags.HasFlag(LineFlags.Output))
        {
            request.Config.NumAttrs = 1;
            request.Config.Attrs[0].Attr = new LineAttribute { Id = OutputValuesAttribute, Values = levels };
            request.Config.Attrs[0].Mask = MaskOf(offsets.Length);
        }
        else
        {
            request.EventBufferSize = LargestEventBuffer;
        }

        int chip = Open();
        try
        {
            int result = Kernel.Ioctl(chip, GetLine, ref request);
            return result >= 0 ? request.Fd : throw Refusal(chip, offsets, -result);
        }
        finally
        {
            Kernel.Close(chip);
        }
    }

    public static ulong MaskOf(int lines) => ulong.MaxValue >> (MostLines - lines);

    private static int Open(Kernel kernel, string path, out GpioChip chip)
    {
        int descriptor = kernel.Open(path, Libc.ReadWrite);
        if (descriptor < 0)
            throw GpioErrors.Chip(path, -descriptor);
        ChipInfo info = default;
        if (kernel.Ioctl(descriptor, GetChipInfo, ref info) is < 0 and int failure)
        {
            kernel.Close(descriptor);
            throw GpioErrors.Chip(path, -failure);
        }
        chip = new GpioChip(kernel, path, Kernel.Text(info.Name), Kernel.Text(info.Label), (int)info.Lines);
        return descriptor;
    }

    /// <summary>Gives the program's name, cut short of the closing zero, for <c>gpioinfo</c> to show.</summary>
    private static void NameConsumer(Span<byte> consumer) =>
        Encoding.UTF8.GetEncoder().Convert(AppDomain.CurrentDomain.FriendlyName, consumer[..^1], flush: true, out _, out _, out _);

    private int Open()
    {
        int descriptor = Open(Kernel, Path, out GpioChip found);
        if (found == this)
            return descriptor;

        // A USB adapter was unplugged and another chip took its number, whose lines are not ours to drive.
        Kernel.Close(descriptor);
        throw GpioErrors.Chip(Path, Errno.NoDevice);
    }

    private LineInfo Describe(int chip, int offset)
    {
        var info = new LineInfo { Offset = (uint)offset };
        int error = -Kernel.Ioctl(chip, GetLineInfo, ref info);
        return error switch
        {
            <= 0 => info,
            Errno.Invalid or Errno.WrongKindOfDevice => throw GpioErrors.OldKernel(),
            _ => throw GpioErrors.Chip(Path, error),
        };
    }

    /// <summary>The kernel does not say which of a request's lines it refused, so ask about each.</summary>
    private DisplayException Refusal(int chip, ReadOnlySpan<int> offsets, int error)
    {
        foreach (int offset in offsets)
        {
            LineInfo info = Describe(chip, offset);
            if (info.Flags.HasFlag(LineFlags.Used))
                return GpioErrors.Busy(new GpioLine(this, offset), Kernel.Text(info.Consumer));
        }
        return GpioErrors.Refused($"GPIO line {string.Join(" or ", offsets.ToArray())} of {Name}", error);
    }
}
