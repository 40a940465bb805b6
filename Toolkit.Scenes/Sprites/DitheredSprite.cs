namespace Toolkit.Scenes;

/// <summary>Remembers the last answer of <see cref="SpriteVariants.Dithered"/>, so that drawing needs no look-up.</summary>
internal struct DitheredSprite
{
    private Sprite? _source;
    private Sprite _dithered;
    private int _levels;

    public Sprite For(Sprite source, int levels)
    {
        if (source == _source && levels == _levels)
            return _dithered;
        _source = source;
        _levels = levels;
        return _dithered = SpriteVariants.Dithered(source, levels);
    }
}
