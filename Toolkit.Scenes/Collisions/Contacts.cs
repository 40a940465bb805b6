using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

/// <summary>The pairs of colliders that touch. It finds where they start and end, and tells the scripts.</summary>
internal sealed class Contacts(ColliderIndex index)
{
    private readonly List<Contact> _contacts = [];

    /// <summary>Where each pair of ids is in <see cref="_contacts"/>, the lower id first.</summary>
    private readonly Dictionary<(long, long), int> _places = [];
    private readonly List<Collider> _moved = [];
    private readonly List<int> _ended = [];
    private readonly List<(ContactPhase Phase, Contact Contact)> _news = [];

    /// <summary>Whether a contact needs another step even if nothing moves.</summary>
    private bool _anyPending;

    public bool IsBusy => _moved.Count > 0 || _anyPending;

    /// <summary>Gives false when the move was known already.</summary>
    public bool NoteMove(Collider collider)
    {
        if (collider.HasMoved)
            return false;
        collider.HasMoved = true;
        _moved.Add(collider);
        return true;
    }

    /// <summary>Lets go of the colliders that have left the scene. Their contacts still end in the next step.</summary>
    public void DropGone() => _anyPending |= _moved.RemoveAll(static collider => collider.GameObject.World is null) > 0;

    /// <summary>Notes that two colliders touched in this step.</summary>
    public void Add(Collider own, in Collision collision)
    {
        ref int place =
            ref CollectionsMarshal.GetValueRefOrAddDefault(_places, Key(own, collision.Collider), out bool known);
        if (known)
        {
            CollectionsMarshal.AsSpan(_contacts)[place].TouchAgain(own, collision);
            return;
        }
        place = _contacts.Count;
        _contacts.Add(new Contact(own, collision, own.IsTrigger || collision.Collider.IsTrigger) { IsNew = true });
    }

    /// <summary>Finds the overlaps of whatever moved, and lists what began, went on and ended.</summary>
    public void Update()
    {
        index.Refresh();
        foreach (Collider collider in CollectionsMarshal.AsSpan(_moved))
        {
            if (collider.IsIndexed)
                FindOverlaps(collider);
        }
        _anyPending = false;
        for (int i = 0; i < _contacts.Count; i++)
        {
            if (!Review(ref CollectionsMarshal.AsSpan(_contacts)[i]))
                _ended.Add(i);
        }

        // Removal reorders the list, so it waits: the news must have what ended first, and what began in its order.
        for (int i = _ended.Count - 1; i >= 0; i--)
            RemoveAt(_ended[i]);
        _ended.Clear();
        foreach (Collider collider in CollectionsMarshal.AsSpan(_moved))
            collider.HasMoved = false;
        _moved.Clear();
    }

    /// <summary>Runs the scripts' callbacks, which may change anything.</summary>
    public void Report()
    {
        foreach ((ContactPhase phase, Contact contact) in _news)
        {
            // What an earlier callback destroyed or switched off must not score twice.
            Collider other = contact.Collision.Collider;
            if (phase != ContactPhase.Exit && (IsOut(contact.Own) || IsOut(other)))
            {
                Forget(phase, contact);
                continue;
            }
            Tell(contact.Own, phase, contact.IsTrigger, contact.Collision);
            Tell(other, phase, contact.IsTrigger, contact.Collision.SeenBy(contact.Own));
        }
        _news.Clear();
    }

    private static (long, long) Key(Collider a, Collider b) => (Math.Min(a.Id, b.Id), Math.Max(a.Id, b.Id));

    private static bool IsOut(Collider collider) => collider.Live is null || collider.GameObject.IsDestroyed;

    private static void Tell(Collider told, ContactPhase phase, bool isTrigger, in Collision collision)
    {
        foreach (ISceneComponent component in told.GameObject.Components)
            (component as SceneBehaviour)?.Receive(phase, isTrigger, collision);
    }

    private static bool WantsStay(Collider collider)
    {
        foreach (ISceneComponent component in collider.GameObject.Components)
        {
            if (component is SceneBehaviour { WantsStay: true, IsGone: false })
                return true;
        }
        return false;
    }

    /// <summary>Only a map knows where its tiles are, so it goes second.</summary>
    private static (Collider Own, Collider Other) MapLast(Collider a, Collider b) => a is TilemapCollider ? (b, a) : (a, b);

    private static void WakeBody(Collider collider, Collider cause)
    {
        if (cause.HasMoved)
            collider.WakeBody();
    }

    /// <summary>Drops a contact whose start was never told, so that its end is not told either.</summary>
    private void Forget(ContactPhase phase, in Contact contact)
    {
        if (phase == ContactPhase.Enter)
            RemoveAt(_places[Key(contact.Own, contact.Collision.Collider)]);
    }

    private void FindOverlaps(Collider moved)
    {
        foreach (Collider near in index.Near(moved.Shape.Bounds))
        {
            // A pair that both moved is tested once.
            if (near == moved || (near.HasMoved && near.Id < moved.Id))
                continue;
            (Collider own, Collider other) = MapLast(moved, near);
            if (other.Separation(own.Shape) is { Distance: < -RoundedBox.Slop } touch && index.CanMeet(own, other))
                Add(
                    own,
                    new Collision(other, own.Shape.EdgePoint(-touch.Normal, other.Shape.Center), touch.Normal, default));
        }
    }

    /// <summary>Gives false when the contact has ended.</summary>
    private bool Review(ref Contact contact)
    {
        (Collider own, Collider other) = (contact.Own, contact.Collision.Collider);
        bool moved = own.HasMoved || other.HasMoved || contact.MayHavePassed;
        bool lasts = contact.IsNew || !moved || StillTouches(contact);
        if (!contact.IsTrigger)
        {
            WakeBody(own, other);
            WakeBody(other, own);
        }
        bool stays = lasts && (WantsStay(own) || WantsStay(other));
        contact.MayHavePassed = contact.IsNew || contact.Touched;
        _anyPending |= stays || contact.MayHavePassed;
        if (contact.IsNew)
            _news.Add((ContactPhase.Enter, contact));
        else if (!lasts || stays)
            _news.Add((lasts ? ContactPhase.Stay : ContactPhase.Exit, contact));
        contact.IsNew = false;
        contact.Touched = false;
        return lasts;
    }

    private bool StillTouches(in Contact contact)
    {
        (Collider own, Collider other) = (contact.Own, contact.Collision.Collider);
        if (!own.IsIndexed || !other.IsIndexed || contact.IsTrigger != (own.IsTrigger || other.IsTrigger))
            return false;
        return contact.Touched || (other.Separation(own.Shape).Distance <= RoundedBox.Slop && index.CanMeet(own, other));
    }

    private void RemoveAt(int place)
    {
        Contact last = _contacts[^1];
        _places[Key(last.Own, last.Collision.Collider)] = place;
        _places.Remove(Key(_contacts[place].Own, _contacts[place].Collision.Collider));
        _contacts[place] = last;
        _contacts.RemoveAt(_contacts.Count - 1);
    }

    /// <summary>
    /// A touching pair, as <paramref name="Own"/> last saw it. A map is never <paramref name="Own"/>.
    /// </summary>
    private record struct Contact(Collider Own, Collision Collision, bool IsTrigger)
    {
        public bool IsNew { get; set; }

        /// <summary>Whether they touched at any time in this step.</summary>
        public bool Touched { get; set; }

        /// <summary>Whether they touched during the step before, and so may have been apart by its end.</summary>
        public bool MayHavePassed { get; set; }

        /// <summary>
        /// Enter tells of the first touch, and Stay of a step's hardest: the wall that a body runs into, not the floor under it.
        /// </summary>
        public void TouchAgain(Collider by, in Collision collision)
        {
            if (!IsNew && (!Touched || Impact(collision) > Impact(Collision)))
                Collision = by == Own ? collision : collision.SeenBy(by);
            Touched = true;

            static float Impact(in Collision hit) => Exact.Dot(hit.RelativeVelocity, hit.Normal);
        }
    }
}

internal enum ContactPhase
{
    Enter,
    Stay,
    Exit,
}
