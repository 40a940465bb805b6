using System.Runtime.ExceptionServices;
using SkiaSharp;

namespace Toolkit.Core;

/// <summary>A file opened by one of Skia's codecs, whose failures become <see cref="AssetException"/>.</summary>
internal sealed class SkiaImage : IDisposable
{
    private readonly ImageJob _job;
    private readonly GuardedStream _stream;
    private readonly SKColorSpace _srgb = SKColorSpace.CreateSrgb();

    public SkiaImage(ImageJob job)
    {
        _job = job;
        job.Stream.Position = 0;
        _stream = new GuardedStream(job.Stream);
        Codec = SKCodec.Create(_stream, out SKCodecResult opened) ?? throw Failure(opened);
        FileColors = Codec.Info.ColorSpace;
        Origin = Codec.EncodedFormat == SKEncodedImageFormat.Webp ? WebpFile.ReadOrigin(job.Stream) : Codec.EncodedOrigin;
    }

    public SKCodec Codec { get; }

    /// <summary>The colour space that the file declares.</summary>
    public SKColorSpace? FileColors { get; }

    /// <summary>How the picture is to be turned. For a PNG, only <see cref="PngFile"/> knows.</summary>
    public SKEncodedOrigin Origin { get; }

    public Size CheckSize() => _job.CheckSize(Codec.Info.Width, Codec.Info.Height);

    /// <summary>The pixel format that <see cref="RgbaRows"/> takes.</summary>
    public SKImageInfo Rgba(Size size) => new(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul, _srgb);

    public SKBitmap Allocate(Size size)
    {
        var bitmap = new SKBitmap();
        if (bitmap.TryAllocPixels(Rgba(size)))
            return bitmap;
        bitmap.Dispose();
        throw _job.Error($"there is not enough memory to decode {size} pixels. Scale it down first.");
    }

    /// <summary>Decodes a frame onto an earlier one, or onto nothing when that is -1.</summary>
    public void Decode(SKBitmap bitmap, int frame = 0, int prior = -1)
    {
        if (prior < 0)
            bitmap.Erase(SKColors.Transparent);
        Check(Codec.GetPixels(Rgba(new Size(bitmap.Width, bitmap.Height)), bitmap.GetPixels(), new SKCodecOptions(frame, prior)));
    }

    public void Check(SKCodecResult result)
    {
        if (result != SKCodecResult.Success)
            throw Failure(result);
    }

    public void Dispose()
    {
        Codec.Dispose();
        _stream.Dispose();
        _srgb.Dispose();
    }

    private AssetException Failure(SKCodecResult result)
    {
        _stream.Fault?.Throw();
        return result == SKCodecResult.IncompleteInput ? _job.CutShort() : _job.Damaged();
    }

    /// <summary>An exception that crossed Skia's native frames would end the process, so it waits here. No seek leaves the file.</summary>
    private sealed class GuardedStream : SKManagedStream
    {
        private readonly Stream _file;
        private readonly long _length;

        public GuardedStream(Stream file)
            : base(file)
        {
            _file = file;
            _length = file.Length;
        }

        public ExceptionDispatchInfo? Fault { get; private set; }

        protected override unsafe nint OnRead(nint buffer, nint size)
        {
            int count = (int)Math.Clamp(Math.Min(size, _length - _file.Position), 0, int.MaxValue);

            // With no buffer this is a skip.
            if (buffer == 0)
                return OnMove(count) ? count : 0;
            try
            {
                return _file.ReadAtLeast(new Span<byte>((void*)buffer, count), count, throwOnEndOfStream: false);
            }
            catch (Exception error)
            {
                Fault = ExceptionDispatchInfo.Capture(error);
                return 0;
            }
        }

        protected override nint OnPeek(nint buffer, nint size)
        {
            long start = _file.Position;
            nint count = OnRead(buffer, size);
            _file.Position = start;
            return count;
        }

        protected override bool OnSeek(nint position) => MoveTo(position);

        protected override bool OnMove(int offset) => MoveTo(_file.Position + offset);

        private bool MoveTo(long position)
        {
            _file.Position = Math.Clamp(position, 0, _length);
            return true;
        }
    }
}
