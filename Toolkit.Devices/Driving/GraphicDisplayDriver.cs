using System.Drawing;
using System.Runtime.InteropServices;
using Iot.Device.Graphics;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Drives a dotnet/iot display. That takes only whole pictures, so brightness, inverse and sleep are drawn into them.</summary>
internal sealed class GraphicDisplayDriver(GraphicDisplay display) : IPanelDriver, IDisposable
{
    private BitmapImage? _image;

    public int ContrastOf(in Presentation presentation) => Math.Max(1, (int)(255 * presentation.Brightness) / (presentation.Dimmed ? 4 : 1));

    public void Start(StartKind kind, in Presentation presentation) =>
        _image ??= display.CanConvertFromPixelFormat(PixelFormat.Format32bppArgb)
            ? new PlainBitmap(display.ScreenWidth, display.ScreenHeight)
            : display.GetBackBufferCompatibleImage();

    public TransferStats Show(PackedFrame frame, RowSet rows, in Presentation presentation)
    {
        // A 1-bit display would threshold a dimmed picture to nothing.
        int top = frame.Levels - 1,
            full = presentation.Asleep ? 0
            : top == 1 ? 255
            : ContrastOf(presentation);
        for (int y = 0; y < frame.Size.Height; y++)
        {
            for (int x = 0; x < frame.Size.Width; x++)
            {
                int gray = (presentation.Inverted ? top - frame.Level(x, y) : frame.Level(x, y)) * full / top;
                _image!.SetPixel(x, y, Color.FromArgb(gray, gray, gray));
            }
        }
        display.DrawBitmap(_image!);
        return default;
    }

    public bool Refresh(bool first, PackedFrame frame, in Presentation presentation)
    {
        display.DrawBitmap(_image!);
        return true;
    }

    public void Stop(bool turnOff)
    {
        if (turnOff && _image is not null)
        {
            for (int i = 0; i < _image.Width * _image.Height; i++)
                _image.SetPixel(i % _image.Width, i / _image.Width, Color.Black);
            display.DrawBitmap(_image);
        }
        Dispose();
    }

    public void Dispose() => _image?.Dispose();

    /// <summary>dotnet/iot's own bitmaps need an image factory to be registered first. This one does not.</summary>
    private sealed class PlainBitmap(int width, int height) : BitmapImage(width, height, 4 * width, PixelFormat.Format32bppArgb)
    {
        private readonly int[] _pixels = new int[width * height];

        public override void SetPixel(int x, int y, Color color) => _pixels[y * Width + x] = color.ToArgb();

        public override Color GetPixel(int x, int y) => Color.FromArgb(_pixels[y * Width + x]);

        public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(_pixels.AsSpan());

        public override void SaveToStream(Stream stream, ImageFileType format) =>
            throw new NotSupportedException("This bitmap only carries pixels to a display.");

        public override IGraphics GetDrawingApi() => throw new NotSupportedException("This bitmap only carries pixels to a display.");

        protected override void Dispose(bool disposing) { }
    }
}
