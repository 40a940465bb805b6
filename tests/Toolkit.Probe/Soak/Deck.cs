namespace Toolkit.Probe;

/// <summary>Deals at random, but every card once before any twice. So even a short soak meets every kind of event.</summary>
internal sealed class Deck<T>(Random random, params T[] cards)
{
    private int _next;

    public T Deal()
    {
        if (_next == 0)
            random.Shuffle(cards);
        T card = cards[_next];
        _next = (_next + 1) % cards.Length;
        return card;
    }
}
