using System.Drawing;
using System.Runtime.InteropServices;
using Iot.Device.Graphics;
using Iot.Device.Ssd13xx;
using SkiaSharp;

namespace Toolkit.Benchmarks.Workloads;

/// <summary>What a .NET program does without this toolkit: two lines and a bar with SkiaSharp, sent by dotnet/iot's SSD1306 at 128x32.</summary>
internal sealed class Baseline : IDisposable
{
    private readonly Ssd1306 _panel;
    private readonly SkiaImage _image = new();
    private readonly SKPaint _paint = new() { Color = SKColors.White };
    private readonly SKFont _font = new(LoadTypeface(), 10);
    private readonly SKCanvas _canvas;
    private int _frame;

    public Baseline()
    {
        BitmapImage.RegisterImageFactory(new SkiaImages());
        _panel = new Ssd1306(new DiscardingDevice(), 128, 32);
        _canvas = new SKCanvas(_image.Bitmap);
        Frame();
        if (_image.Bitmap.Pixels.Take(128 * 20).All(pixel => pixel == SKColors.Black))
            throw new InvalidOperationException("The baseline drew no text, so its time would mean nothing.");
    }

    public void Frame()
    {
        (int load, double degrees) = StatusScene.Readings(_frame++);
        _canvas.Clear(SKColors.Black);
        _canvas.DrawText($"CPU {load}%", 0, 9, SKTextAlign.Left, _font, _paint);
        _canvas.DrawText($"Temp {degrees:F1} C", 0, 19, SKTextAlign.Left, _font, _paint);
        _canvas.DrawRect(2, 23, 124 * load / 100, 8, _paint);
        _panel.DrawBitmap(_image);
    }

    public void Dispose() => Array.ForEach<IDisposable>([_canvas, _font, _paint, _image, _panel], each => each.Dispose());

    /// <summary>DejaVu where it is installed, as it is on Raspberry Pi OS. Otherwise the system's default font.</summary>
    private static SKTypeface LoadTypeface()
    {
        const string DejaVu = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
        if (File.Exists(DejaVu))
            return SKTypeface.FromFile(DejaVu);
        return SKTypeface.FromFamilyName(null) is { GlyphCount: > 0 } system
            ? system
            : throw new InvalidOperationException("The baseline needs an outline font. Install fonts-dejavu-core.");
    }

    private sealed class SkiaImages : IImageFactory
    {
        public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat) => new SkiaImage();

        public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
    }

    /// <summary>
    /// DrawBitmap asks for every pixel. Answering from managed memory, not through Skia, makes the baseline twice as fast and so harder to beat.
    /// </summary>
    private sealed class SkiaImage : BitmapImage
    {
        private readonly int[] _pixels = GC.AllocateArray<int>(128 * 32, pinned: true);

        public SkiaImage()
            : base(128, 32, 4 * 128, PixelFormat.Format32bppArgb) =>
            Bitmap.InstallPixels(
                new SKImageInfo(128, 32, SKColorType.Bgra8888, SKAlphaType.Premul),
                Marshal.UnsafeAddrOfPinnedArrayElement(_pixels, 0)
            );

        public SKBitmap Bitmap { get; } = new();

        public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(_pixels.AsSpan());

        public override Color GetPixel(int x, int y) => Color.FromArgb(_pixels[y * 128 + x]);

        public override void SetPixel(int x, int y, Color color) => _pixels[y * 128 + x] = color.ToArgb();

        public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

        public override IGraphics GetDrawingApi() => throw new NotSupportedException();

        protected override void Dispose(bool disposing) => Bitmap.Dispose();
    }
}
