using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>The SEG and COM lines under each pixel: those on which the module's own initialisation and offset give an upright picture.</summary>
internal sealed class Glass
{
    private readonly Size _size;
    private readonly int[] _segments;
    private readonly int[] _commons;

    public Glass(OledModule module)
    {
        _size = module.Size;
        _ = RamLayout.For(Chip.Of(module.Controller), _size, module.Offset);
        ChipModel upright = ChipModel.Of(module.Controller);
        foreach (ChipCommand command in new InitSequence(module).Commands)
        {
            upright.Receive(data: false, [command.Opcode]);
            upright.Receive(upright.ArgumentsAreData, command.Arguments);
        }

        IEnumerable<int> across = Enumerable.Range(module.Offset.X, _size.Width);
        IEnumerable<int> down = Enumerable.Range(module.Offset.Y, _size.Height);
        _segments = [.. (upright.IsTransposed ? down : across).Select(Segment)];
        _commons = [.. (upright.IsTransposed ? across : down).Select(Common)];

        int Segment(int at) => upright.FlipSegments ? upright.Segments - 1 - at : at;

        int Common(int at) =>
            (upright.FlipCommons ? upright.Multiplex - 1 + upright.Offset - at : at - upright.Offset) & (upright.Lines - 1);
    }

    /// <summary>What the glass shows when the panel is on: 0 or 255, or 17 times the level.</summary>
    public void Render(ChipModel model, Span<byte> pixels)
    {
        int full = 255 / (model.Levels - 1);
        int invert = model.IsInverse ? 255 : 0;
        pixels.Fill(model.Forced == true ? (byte)255 : (byte)0);
        for (int common = 0; model.Forced is null && common < _commons.Length; common++)
        {
            if (!Locate(model, common, out int line, out int at, out int step))
                continue;
            for (int i = 0; i < _segments.Length; i++, at += step)
                pixels[at] = (byte)(model.Cells[line + _segments[i]] * full ^ invert);
        }
    }

    /// <summary>Sets to 255 the pixels whose RAM was written since the last call.</summary>
    public void TakeWritten(ChipModel model, Span<byte> pixels)
    {
        pixels.Clear();
        for (int common = 0; common < _commons.Length; common++)
        {
            if (!Locate(model, common, out int line, out int at, out int step))
                continue;
            for (int i = 0; i < _segments.Length; i++, at += step)
                pixels[at] = model.Written[line + _segments[i]] ? (byte)255 : (byte)0;
        }
        Array.Clear(model.Written);
    }

    /// <summary>The scan model of the SSD1315 datasheet, tables 1-4 and 1-5. False for a COM line that is not driven.</summary>
    private bool Locate(ChipModel model, int common, out int line, out int at, out int step)
    {
        int scan = ((model.FlipCommons ? model.Multiplex - 1 - _commons[common] : _commons[common]) + model.Offset) & (model.Lines - 1);
        line = ((scan + model.StartLine) & (model.Lines - 1)) * model.Segments;
        (at, step) = model.IsTransposed ? (common, _size.Width) : (common * _size.Width, 1);
        return scan < model.Multiplex;
    }
}
