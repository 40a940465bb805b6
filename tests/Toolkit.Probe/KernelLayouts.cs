using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Toolkit.Devices;
using static Toolkit.Devices.GpioAbi;

namespace Toolkit.Probe;

/// <summary>
/// Writes the toolkit's idea of the kernel's structures and numbers as C, which compiles only where the real headers agree.
/// </summary>
public sealed class KernelLayouts
{
    private readonly StringBuilder _text = new("#include <fcntl.h>\n#include <errno.h>\n#include <poll.h>\n#include <stddef.h>\n"
        + "#include <sys/eventfd.h>\n#include <linux/fb.h>\n#include <linux/gpio.h>\n#include <linux/input.h>\n");
    private string _structure = "";

    public static string AsC()
    {
        var layouts = new KernelLayouts();
        layouts.GpioRequests();
        layouts.GpioAnswers();
        layouts.GpioNumbers();
        layouts.Events();
        layouts.FrameBuffers();
        layouts.Library();
        return $"#define _GNU_SOURCE\n{layouts._text}";
    }

    private void GpioRequests()
    {
        LineAttribute attribute = Structure<LineAttribute>("gpio_v2_line_attribute");
        Field(ref attribute, ref attribute.Id);
        Field(ref attribute, ref attribute.Values);
        ConfigAttribute masked = Structure<ConfigAttribute>("gpio_v2_line_config_attribute");
        Field(ref masked, ref masked.Attr);
        Field(ref masked, ref masked.Mask);
        LineConfig config = Structure<LineConfig>("gpio_v2_line_config");
        Field(ref config, ref config.Flags);
        Field(ref config, ref config.NumAttrs);
        Field(ref config, ref config.Attrs);
        LineRequest request = Structure<LineRequest>("gpio_v2_line_request");
        Field(ref request, ref request.Offsets);
        Field(ref request, ref request.Consumer);
        Field(ref request, ref request.Config);
        Field(ref request, ref request.NumLines);
        Field(ref request, ref request.EventBufferSize);
        Field(ref request, ref request.Fd);
        LineValues values = Structure<LineValues>("gpio_v2_line_values");
        Field(ref values, ref values.Bits);
        Field(ref values, ref values.Mask);
    }

    private void GpioAnswers()
    {
        ChipInfo chip = Structure<ChipInfo>("gpiochip_info");
        Field(ref chip, ref chip.Name);
        Field(ref chip, ref chip.Label);
        Field(ref chip, ref chip.Lines);
        LineInfo line = Structure<LineInfo>("gpio_v2_line_info");
        Field(ref line, ref line.Name);
        Field(ref line, ref line.Consumer);
        Field(ref line, ref line.Offset);
        Field(ref line, ref line.Flags);
        LineEvent edge = Structure<LineEvent>("gpio_v2_line_event");
        Field(ref edge, ref edge.TimestampNs);
        Field(ref edge, ref edge.Id);
        Field(ref edge, ref edge.Offset);
    }

    private void GpioNumbers()
    {
        Equal("GPIO_GET_CHIPINFO_IOCTL", GetChipInfo);
        Equal("GPIO_V2_GET_LINEINFO_IOCTL", GetLineInfo);
        Equal("GPIO_V2_GET_LINE_IOCTL", GetLine);
        Equal("GPIO_V2_LINE_GET_VALUES_IOCTL", GetValues);
        Equal("GPIO_V2_LINE_SET_VALUES_IOCTL", SetValues);
        Equal("GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES", OutputValuesAttribute);
        Equal("GPIO_V2_LINE_EVENT_RISING_EDGE", RisingEdge);
        foreach (LineFlags flag in Enum.GetValues<LineFlags>())
        {
            string name = JsonNamingPolicy.SnakeCaseUpper.ConvertName($"{flag}").Replace("PULL", "BIAS_PULL");
            Equal($"GPIO_V2_LINE_FLAG_{name}", (ulong)flag);
        }
    }

    private void Events()
    {
        // Stated in C longs, so that a 64-bit process can speak for a 32-bit one too.
        EvdevAbi.Event happened = default;
        int time = OffsetOf(ref happened, ref happened.Type);
        string longs = $"{time / nint.Size} * sizeof(long)";
        Equal("offsetof(struct input_event, type)", longs);
        Equal("offsetof(struct input_event, code)", $"{longs} + {OffsetOf(ref happened, ref happened.Code) - time}");
        Equal("offsetof(struct input_event, value)", $"{longs} + {OffsetOf(ref happened, ref happened.Value) - time}");
        Equal("sizeof(struct input_event)", $"{longs} + {Unsafe.SizeOf<EvdevAbi.Event>() - time}");
        EvdevAbi.AxisInfo axis = Structure<EvdevAbi.AxisInfo>("input_absinfo");
        Field(ref axis, ref axis.Value);
        Field(ref axis, ref axis.Minimum);
        Field(ref axis, ref axis.Maximum);
        Equal($"EVIOCGNAME({EvdevAbi.NameSize})", EvdevAbi.GetName);
        Equal("EVIOCGKEY(KEY_CNT / 8)", EvdevAbi.GetKeys);
        Equal("EVIOCGBIT(EV_REL, KEY_CNT / 8)", EvdevAbi.GetCodes(EventKind.EV_REL));
        Equal("EVIOCGABS(ABS_HAT0Y)", EvdevAbi.GetAxis(AbsoluteAxis.ABS_HAT0Y));
        Equal("EVIOCGRAB", EvdevAbi.Grab);
        Members<EventKind>();
        Members<SyncCode>();
        Members<RelativeAxis>();
        Members<AbsoluteAxis>();
        Members<KeyCode>();
    }

    private void FrameBuffers()
    {
        FrameBufferAbi.VariableInfo mode = Structure<FrameBufferAbi.VariableInfo>("fb_var_screeninfo");
        Equal("offsetof(struct fb_var_screeninfo, yres)", OffsetOf(ref mode, ref mode.Height));
        Equal("offsetof(struct fb_var_screeninfo, xoffset)", OffsetOf(ref mode, ref mode.Left));
        Equal("offsetof(struct fb_var_screeninfo, yoffset)", OffsetOf(ref mode, ref mode.Top));
        Equal("offsetof(struct fb_var_screeninfo, transp)", OffsetOf(ref mode, ref mode.Alpha));
        Field(ref mode, ref mode.BitsPerPixel);
        Field(ref mode, ref mode.Grayscale);
        Field(ref mode, ref mode.Red);
        Field(ref mode, ref mode.Green);
        Field(ref mode, ref mode.Blue);

        // One C long comes before these fields. The whole has two, and a third's worth of padding.
        FrameBufferAbi.FixedInfo device = default;
        Equal("offsetof(struct fb_fix_screeninfo, type)", $"sizeof(long) + {OffsetOf(ref device, ref device.Type) - nint.Size}");
        Equal("offsetof(struct fb_fix_screeninfo, visual)", $"sizeof(long) + {OffsetOf(ref device, ref device.Visual) - nint.Size}");
        Equal("offsetof(struct fb_fix_screeninfo, line_length)", $"sizeof(long) + {OffsetOf(ref device, ref device.LineLength) - nint.Size}");
        Equal("sizeof(struct fb_fix_screeninfo)", $"3 * sizeof(long) + {Unsafe.SizeOf<FrameBufferAbi.FixedInfo>() - 3 * nint.Size}");
        Equal("FBIOGET_VSCREENINFO", FrameBufferAbi.GetVariableInfo);
        Equal("FBIOGET_FSCREENINFO", FrameBufferAbi.GetFixedInfo);
        Equal("FBIOBLANK", FrameBufferAbi.Blank);
        Equal("FB_BLANK_POWERDOWN", FrameBufferAbi.PowerDown);
        Equal("FB_VISUAL_MONO01", (uint)FrameBufferAbi.Visual.OneIsBlack);
        Equal("FB_VISUAL_TRUECOLOR", (uint)FrameBufferAbi.Visual.TrueColor);
        Equal("FB_VISUAL_DIRECTCOLOR", (uint)FrameBufferAbi.Visual.DirectColor);
    }

    private void Library()
    {
        Equal("O_RDWR", Libc.ReadWrite);
        Equal("O_NOCTTY", Libc.NotControllingTerminal);
        Equal("O_NONBLOCK", Libc.NonBlocking);
        Equal("O_CLOEXEC", Libc.CloseOnExec);
        Equal("(EFD_NONBLOCK | EFD_CLOEXEC)", Libc.NonBlocking | Libc.CloseOnExec);
        Equal("F_GETPIPE_SZ", Libc.GetPipeSize);
        Equal("POLLIN", PollEntry.Readable);
        Equal("EINTR", Errno.Interrupted);
        Equal("EAGAIN", Errno.TryAgain);
        Equal("ENOTTY", Errno.WrongKindOfDevice);
        PollEntry entry = Structure<PollEntry>("pollfd");
        Equal("offsetof(struct pollfd, events)", OffsetOf(ref entry, ref entry.Wanted));
        Equal("offsetof(struct pollfd, revents)", OffsetOf(ref entry, ref entry.Happened));
    }

    private static int OffsetOf<T, TField>(ref T whole, ref TField field) =>
        (int)Unsafe.ByteOffset(ref Unsafe.As<T, byte>(ref whole), ref Unsafe.As<TField, byte>(ref field));

    private T Structure<T>(string name)
        where T : struct
    {
        _structure = $"struct {name}";
        Equal($"sizeof({_structure})", Unsafe.SizeOf<T>());
        return default;
    }

    private void Field<T, TField>(ref T whole, ref TField field, [CallerArgumentExpression(nameof(field))] string path = "")
    {
        string name = JsonNamingPolicy.SnakeCaseLower.ConvertName(path.Split('.')[^1]);
        Equal($"offsetof({_structure}, {name})", OffsetOf(ref whole, ref field));
        Equal($"sizeof((({_structure} *)0)->{name})", Unsafe.SizeOf<TField>());
    }

    private void Members<T>()
        where T : struct, Enum
    {
        foreach (T member in Enum.GetValues<T>())
            Equal($"{member}", member.ToString("D"));
    }

    private void Equal(string theirs, object ours) =>
        _text.AppendLine(provider: null, $"_Static_assert({theirs} == {ours}, \"{theirs}\");");
}
