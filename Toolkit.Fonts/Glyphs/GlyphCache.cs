namespace Toolkit.Fonts;

/// <summary>A bounded cache in two generations: when the young one fills, whatever was not used since the last time is dropped.</summary>
internal sealed class GlyphCache
{
    public const int MaxBytes = 1 << 20;
    private const int EntryOverhead = 128;

    private readonly Lock _gate = new();
    private Dictionary<int, Glyph> _young = [];
    private Dictionary<int, Glyph> _old = [];
    private int _youngBytes;
    private int _oldBytes;

    public int Bytes => _youngBytes + _oldBytes;

    public Glyph? Find(int key)
    {
        lock (_gate)
            return _young.TryGetValue(key, out Glyph? glyph) ? glyph
                : _old.TryGetValue(key, out glyph) ? Add(key, glyph)
                : null;
    }

    public Glyph Add(int key, Glyph glyph)
    {
        lock (_gate)
        {
            int size = glyph.Mask.Bytes.Length + EntryOverhead;
            if (_youngBytes + size > MaxBytes / 2)
            {
                (_young, _old, _youngBytes, _oldBytes) = (_old, _young, 0, _youngBytes);
                _young.Clear();
            }
            _young[key] = glyph;
            _youngBytes += size;
            return glyph;
        }
    }
}
