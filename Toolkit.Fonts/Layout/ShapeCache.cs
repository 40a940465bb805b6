namespace Toolkit.Fonts;

/// <summary>
/// The texts that a thread shaped last. Short ones share many small slots and long ones a few large ones, so the memory is
/// bounded and a text that changes every frame allocates nothing.
/// </summary>
internal sealed class ShapeCache
{
    private const int ShortText = 48;
    private const int MediumText = 320;

    [ThreadStatic]
    private static ShapeCache? t_short;

    [ThreadStatic]
    private static ShapeCache? t_medium;

    [ThreadStatic]
    private static ShapeCache? t_long;

    private readonly Slot[] _slots;
    private long _clock;

    private ShapeCache(int slots, int capacity) => _slots = [.. Enumerable.Range(0, slots).Select(_ => new Slot(capacity))];

    /// <summary>The result is good until this thread's next call.</summary>
    public static ShapedText Get(ReadOnlySpan<char> text, Font font, bool rightToLeft)
    {
        ShapeCache cache = text.Length switch
        {
            <= ShortText => t_short ??= new ShapeCache(slots: 40, ShortText),
            <= MediumText => t_medium ??= new ShapeCache(slots: 12, MediumText),
            _ => t_long ??= new ShapeCache(slots: 3, 4 * MediumText),
        };
        return cache.Find(text, font, rightToLeft && Bidi.MayReorder(text));
    }

    private ShapedText Find(ReadOnlySpan<char> text, Font font, bool rightToLeft)
    {
        Slot oldest = _slots[0];
        foreach (Slot slot in _slots)
        {
            if (slot.Holds(text, font, rightToLeft))
            {
                slot.LastUsed = ++_clock;
                return slot.Shaped;
            }
            if (slot.LastUsed < oldest.LastUsed)
                oldest = slot;
        }
        oldest.Fill(text, font, rightToLeft);
        oldest.LastUsed = ++_clock;
        return oldest.Shaped;
    }

    private sealed class Slot(int capacity)
    {
        private char[] _text = new char[capacity];
        private int _length;
        private Font? _font;
        private bool _rightToLeft;

        public ShapedText Shaped { get; } = new(capacity);

        public long LastUsed { get; set; }

        public bool Holds(ReadOnlySpan<char> text, Font font, bool rightToLeft) =>
            _length == text.Length && _font == font && _rightToLeft == rightToLeft && text.SequenceEqual(_text.AsSpan(0, _length));

        public void Fill(ReadOnlySpan<char> text, Font font, bool rightToLeft)
        {
            _font = null;
            Shaped.Set(text, font, rightToLeft);
            if (_text.Length < text.Length)
                _text = new char[text.Length * 3 / 2];
            text.CopyTo(_text);
            _length = text.Length;
            _rightToLeft = rightToLeft;
            _font = font;
        }
    }
}
