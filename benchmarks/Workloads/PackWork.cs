namespace Toolkit.Benchmarks.Workloads;

/// <summary>Ordered dither and pack of a whole 128x128 frame.</summary>
internal sealed class PackWork
{
    private readonly Surface _surface = new(128, 128);
    private readonly Surface _copy = new(128, 128);
    private readonly PackedFrame _frame;
    private readonly ThresholdMap _map;

    public PackWork(bool gray, Dither dither = Dither.Bayer)
    {
        new Random(1).NextBytes(_surface.Pixels);
        _frame = new PackedFrame(_surface.Size, gray ? Packing.HighNibbleFirst : Packing.Pages);
        _map = ThresholdMap.For(dither, _frame.Levels);
    }

    private PackJob Job => new(_surface, default, _map, _frame, new Rect(0, 0, _frame.Stride, _frame.Rows));

    public void Vector() => _frame.Pack(Job);

    public void Scalar()
    {
        if (_frame.Levels == 2)
            new PageKernel(Job).Scalar();
        else
            new NibbleKernel(Job, highFirst: true).Scalar();
    }

    public void Copy() => _surface.Pixels.CopyTo(_copy.Pixels);
}
