namespace Toolkit.Core;

/// <summary>Picks a decoder by a file's content.</summary>
internal static class ImageDecoder
{
    private const int HeadBytes = 4096;

    public static DecodedImage Decode(Stream stream, string name, ImageOptions options, bool firstOnly)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        DecodedImage image = Decode(new ImageJob(stream, name, options, firstOnly));
        List<AnimationFrame> frames = image.Frames;
        if (Relighter.For(options.Lighting, frames.Select(frame => frame.Sprite)) is { } relight)
        {
            for (int i = 0; i < frames.Count; i++)
                frames[i] = frames[i] with { Sprite = relight(frames[i].Sprite) };
        }
        return image;
    }

    private static DecodedImage Decode(ImageJob job)
    {
        byte[] buffer = new byte[HeadBytes];
        ReadOnlySpan<byte> head = buffer.AsSpan(0, job.Stream.ReadAtLeast(buffer, HeadBytes, throwOnEndOfStream: false));
        job.Stream.Position = 0;
        if (head.IsEmpty)
            throw job.Error("the file is empty. Copy or export it again.");
        if (PngFile.Matches(head))
            return PngDecoder.Decode(job);
        if (SkiaDecoder.Matches(head, job.Stream.Length))
            return SkiaDecoder.Decode(job);
        if (NetpbmDecoder.Matches(head))
            return DecodedImage.Still(NetpbmDecoder.Decode(job, job.Stream));

        ReadOnlySpan<byte> start = TextBytes.ToUtf8(head);
        if (NetpbmDecoder.Matches(start))
            return DecodedImage.Still(NetpbmDecoder.Decode(job, new MemoryStream(job.ReadText().ToArray())));
        string? advice = ForeignFile.Advise(start);
        if (advice is null && IsText(start) && CArrayDecoder.Decode(job) is { } sprite)
            return DecodedImage.Still(sprite);
        throw job.Error($"not an image that can be read. {advice ?? "Use PNG, JPEG, BMP, WebP, GIF, PBM, PGM, PPM, XBM or a C array."}");
    }

    /// <summary>One byte in ten of packed data is a control character. Text has a stray one at most.</summary>
    private static bool IsText(ReadOnlySpan<byte> start)
    {
        int controls = 0;
        foreach (byte value in start)
            controls += value is < (byte)'\t' or (> (byte)'\r' and < (byte)'\e') ? 1 : 0;
        return controls <= 1 + start.Length / 50;
    }
}
