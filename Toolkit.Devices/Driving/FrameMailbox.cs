using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Hands frames from the drawing thread to the bus thread. The newest wins, and the rows of dropped ones carry over.</summary>
internal sealed class FrameMailbox(FramePacker packer, BandShifter? bands)
{
    private readonly Lock _gate = new();
    private Presentation _presentation;
    private long _posted;

    /// <summary>The number of frames posted.</summary>
    public long Posted => Volatile.Read(ref _posted);

    public void Post(Surface surface, ReadOnlySpan<Rect> damage, in Presentation presentation)
    {
        lock (_gate)
        {
            if (bands is null)
                packer.Pack(surface, damage, presentation.Shift, presentation.Roll);
            else
                packer.Pack(bands.Place(surface, presentation.Shift, presentation.Roll), [new Rect(surface.Size)], default, 0);
            _presentation = presentation;
            Volatile.Write(ref _posted, _posted + 1);
        }
    }

    /// <summary>Copies what changed into the reader's own frame, and gives the number of the frame that it now holds.</summary>
    public long Take(PackedFrame frame, RowSet rows, ref Presentation presentation)
    {
        lock (_gate)
        {
            foreach ((int first, int end) in packer.Changed.Ranges)
                packer.Frame.RowsFrom(first, end).CopyTo(frame.RowsFrom(first, end));
            rows.Add(packer.Changed);
            packer.Changed.Clear();
            presentation = _presentation;
            return _posted;
        }
    }
}
