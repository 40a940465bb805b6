using QRCoder;

namespace Toolkit.Widgets;

/// <summary>A QR code, dark on a lit ground and enlarged by whole pixels. Text that is too long for its room shows as a crossed box.</summary>
public sealed class QrCode : Widget
{
    /// <summary>QRCoder's matrix includes the standard's margin. A panel has room for less, and phones manage with it.</summary>
    private const int LibraryMargin = 4,
        LeastMargin = 1;

    /// <summary>The bytes that the largest code holds.</summary>
    private const int MaxBytes = 2953;

    private bool[,]? _dark;

    /// <summary>Creates a code.</summary>
    public QrCode(string? text = null) => (Text, Shrink) = (text, 0);

    /// <summary>What the code says. With none, nothing is drawn.</summary>
    public string? Text
    {
        get;
        set
        {
            if (SetAndRemeasure(ref field, value))
                _dark = Encode(value);
        }
    }

    internal override string? Summary => Text;

    private int Modules => _dark?.GetLength(0) ?? 21;

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        int height = available.Height < Unbounded ? available.Height : Math.Min(Modules + 4, Screen?.Size.Height ?? Unbounded);
        int side = Side(Math.Min(available.Width, height), out _);
        return new Size(side, side);
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (string.IsNullOrEmpty(Text))
            return;
        int side = Side(Math.Min(ContentSize.Width, ContentSize.Height), out int scale),
            margin = (side - scale * Modules) / 2;
        var box = new Rect((ContentSize.Width - side) / 2, (ContentSize.Height - side) / 2, side, side);
        if (_dark is null || scale == 0)
        {
            canvas.DrawRect(box, Foreground);
            canvas.DrawLine(box.X, box.Y, box.Right - 1, box.Bottom - 1, Foreground);
            canvas.DrawLine(box.X, box.Bottom - 1, box.Right - 1, box.Y, Foreground);
            return;
        }
        canvas.FillRect(box, Foreground);
        for (int y = 0; y < Modules; y++)
        {
            for (int x = 0; x < Modules; x++)
            {
                if (_dark[x, y])
                    canvas.FillRect(new Rect(box.X + margin + x * scale, box.Y + margin + y * scale, scale, scale), 0);
            }
        }
    }

    private static bool[,]? Encode(string? text)
    {
        if (string.IsNullOrEmpty(text) || System.Text.Encoding.UTF8.GetByteCount(text) >= MaxBytes)
            return null;
        bool ascii = System.Text.Ascii.IsValid(text);
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(
            text,
            QRCodeGenerator.ECCLevel.L,
            forceUtf8: !ascii,
            eciMode: ascii ? default : QRCodeGenerator.EciMode.Utf8
        );
        int side = code.ModuleMatrix.Count - 2 * LibraryMargin;
        bool[,] dark = new bool[side, side];
        for (int i = 0; i < dark.Length; i++)
            dark[i % side, i / side] = code.ModuleMatrix[i / side + LibraryMargin][i % side + LibraryMargin];
        return dark;
    }

    private int Side(int room, out int scale)
    {
        scale = room / (Modules + 2 * LeastMargin);
        return scale == 0 ? room : scale * Modules + 2 * Math.Min((room - scale * Modules) / 2, 2 * scale);
    }
}
