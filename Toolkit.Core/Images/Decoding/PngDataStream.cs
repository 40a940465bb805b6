using System.Buffers.Binary;

namespace Toolkit.Core;

/// <summary>The compressed bytes of one picture in a PNG file, which run through consecutive IDAT or fdAT chunks.</summary>
internal sealed class PngDataStream(Stream file, long offset) : Stream
{
    private const int SequenceNumberBytes = 4;

    private readonly long _fileLength = file.Length;
    private long _nextChunk = offset;
    private long _left;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_left <= 0)
        {
            if (!EnterNextChunk())
                return 0;
        }
        int read = file.Read(buffer, offset, (int)Math.Min(count, _left));
        _left -= read;
        return read;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private bool EnterNextChunk()
    {
        if (_nextChunk + PngFile.ChunkHeaderBytes > _fileLength)
            return false;
        Span<byte> header = stackalloc byte[PngFile.ChunkHeaderBytes];
        file.Position = _nextChunk;
        file.ReadExactly(header);
        bool numbered = header.EndsWith("fdAT"u8);
        if (!numbered && !header.EndsWith("IDAT"u8))
            return false;
        _left = BinaryPrimitives.ReadUInt32BigEndian(header);
        _nextChunk = file.Position + _left + PngFile.CrcBytes;
        if (numbered)
        {
            file.Position += SequenceNumberBytes;
            _left -= SequenceNumberBytes;
        }
        return true;
    }
}
