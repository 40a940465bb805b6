using System.Buffers.Binary;
using SkiaSharp;

namespace Toolkit.Core;

/// <summary>One picture in a PNG file: where it goes, and where its first chunk of data lies.</summary>
internal readonly record struct PngFrame(Rect Box, long DataOffset, double Milliseconds = 0, PngDisposal Disposal = default, bool Blends = false);

/// <summary>What becomes of a frame's box before the next frame, with the values of the fcTL chunk.</summary>
internal enum PngDisposal
{
    Keep,
    Clear,
    Undo,
}

/// <summary>The chunks of a PNG file that Skia does not report. Skia has already checked the header.</summary>
internal sealed class PngFile
{
    public const int ChunkHeaderBytes = 8;
    public const int CrcBytes = 4;

    private const int FrameControlBytes = 26;

    private PngFrame? _announced;

    public PngFile(ImageJob job)
    {
        Stream file = job.Stream;
        Span<byte> header = stackalloc byte[ChunkHeaderBytes];
        file.Position = Signature.Length;
        while (file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) == header.Length && !header.EndsWith("IEND"u8))
        {
            long start = file.Position;
            long length = BinaryPrimitives.ReadUInt32BigEndian(header);
            if (start + length > file.Length)
                break;
            if (header.EndsWith("IDAT"u8) || header.EndsWith("fdAT"u8))
                NoteData(start - ChunkHeaderBytes);
            else if (Frames.Count <= ImageJob.MaxFrames)
                ReadChunk(header[4..], file, (int)Math.Min(length, Exif.LongestRead));
            file.Position = start + length + CrcBytes;
        }
    }

    public int Depth { get; private set; }

    public int ColorType { get; private set; }

    public bool Interlaced { get; private set; }

    public byte[] Palette { get; private set; } = [];

    public byte[] Transparency { get; private set; } = [];

    public SKEncodedOrigin Origin { get; private set; } = SKEncodedOrigin.TopLeft;

    /// <summary>Where the still picture's data lies, or 0 when the file ends before a whole chunk of it.</summary>
    public long DataOffset { get; private set; }

    /// <summary>How many frames an animated file says that it has. 0 for a still one.</summary>
    public long FrameCount { get; private set; }

    public int PlayCount { get; private set; }

    public List<PngFrame> Frames { get; } = [];

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', (byte)'\r', (byte)'\n', 0x1A, (byte)'\n'];

    /// <summary>Only the start counts, so that a file whose line endings were converted is called damaged.</summary>
    public static bool Matches(ReadOnlySpan<byte> head) => head.StartsWith(Signature[..4]);

    private void NoteData(long offset)
    {
        if (DataOffset == 0)
            DataOffset = offset;
        if (_announced is { } frame)
            Frames.Add(frame with { DataOffset = offset });
        _announced = null;
    }

    private void ReadChunk(ReadOnlySpan<byte> type, Stream file, int length)
    {
        bool beforeData = DataOffset == 0;
        if (type.SequenceEqual("IHDR"u8) && Depth == 0 && Read() is [_, _, _, _, _, _, _, _, byte depth, byte colorType, _, _, byte interlace])
        {
            Depth = depth;
            ColorType = colorType;
            Interlaced = interlace != 0;
        }
        else if (type.SequenceEqual("PLTE"u8) && beforeData)
            Palette = Read();
        else if (type.SequenceEqual("tRNS"u8) && beforeData)
            Transparency = Read();
        else if (type.SequenceEqual("eXIf"u8))
            Origin = Exif.ReadOrigin(Read());
        else if (type.SequenceEqual("acTL"u8) && beforeData && length == 8)
        {
            byte[] control = Read();
            FrameCount = BinaryPrimitives.ReadUInt32BigEndian(control);
            PlayCount = int.CreateSaturating(BinaryPrimitives.ReadUInt32BigEndian(control.AsSpan(4)));
        }
        else if (type.SequenceEqual("fcTL"u8) && length == FrameControlBytes)
            _announced = ReadFrameControl(Read());

        byte[] Read()
        {
            byte[] data = new byte[length];
            file.ReadExactly(data);
            return data;
        }
    }

    /// <summary>The PNG specification, third edition, "fcTL Frame Control Chunk".</summary>
    private static PngFrame ReadFrameControl(byte[] control)
    {
        var box = new Rect(Word(12), Word(16), Word(4), Word(8));
        int numerator = BinaryPrimitives.ReadUInt16BigEndian(control.AsSpan(20));
        int denominator = BinaryPrimitives.ReadUInt16BigEndian(control.AsSpan(22));
        double milliseconds = 1000.0 * numerator / (denominator == 0 ? 100 : denominator);
        return new PngFrame(box, DataOffset: 0, milliseconds, (PngDisposal)control[24], Blends: control[25] != 0);

        // Anything past a side's limit is as wrong as the limit plus one, and cannot overflow.
        int Word(int at) => (int)Math.Min(BinaryPrimitives.ReadUInt32BigEndian(control.AsSpan(at)), 1 << 16);
    }
}
