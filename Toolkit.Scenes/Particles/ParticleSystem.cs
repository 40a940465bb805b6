namespace Toolkit.Scenes;

/// <summary>
/// Throws dots, streaks or sprites from its object. They fly on in the scene when the object moves.
/// With the same <see cref="Seed"/> they take the same paths, at any frame rate.
/// </summary>
public sealed partial class ParticleSystem : Renderer2D
{
    /// <summary>The most that <see cref="MaxParticles"/> can be.</summary>
    internal const int Limit = 100_000;

    private readonly List<Particle> _particles = [];
    private ulong _random;

    /// <summary>The time up to which <see cref="Rate"/> has been applied. NaN until it has started.</summary>
    private double _emittedUntil = double.NaN;

    /// <summary>The share of a particle that is owed from earlier frames.</summary>
    private double _owed;

    /// <summary>Bursts that were asked for before it joined a scene.</summary>
    private int _waiting;

    /// <summary>Chooses its random numbers. Setting it starts them again.</summary>
    public int Seed
    {
        get;
        set
        {
            field = value;
            _random = (ulong)value;
        }
    }

    /// <summary>The particles made each second. At 0 there are only the bursts of <see cref="Emit"/>.</summary>
    public double Rate
    {
        get;
        set
        {
            Errors.InRange(value, 0, 1e6);
            if (Live is { } world && !double.IsNaN(_emittedUntil))
                EmitUntil(world.Now);
            SetAndRepaint(ref field, value);
        }
    }

    /// <summary>Whether it starts as if it had been running for a lifetime already.</summary>
    public bool Prewarm { get; set; }

    /// <summary>The most that can be alive at once. Any more are not made. It can be up to 100,000.</summary>
    public int MaxParticles { get; set => field = Errors.InRange(value, 0, Limit); } = 1000;

    /// <summary>The seconds that a particle lives.</summary>
    public double Lifetime { get; set => field = Errors.InRange(value, 0, 3600); } = 1;

    /// <summary>A particle's pixels a second at the start.</summary>
    public double Speed { get; set; } = 20;

    /// <summary>The share, from 0 to 1, by which each particle's speed and lifetime may be less.</summary>
    public double Randomness { get; set => field = Errors.InRange(value, 0, 1); } = 0.5;

    /// <summary>The way they are thrown, along the object's axes.</summary>
    public Vector3 Direction { get; set; } = Vector3.UnitY;

    /// <summary>The degrees of the fan round <see cref="Direction"/>, in the plane of x and y.</summary>
    public double Spread { get; set; } = 360;

    /// <summary>The size of the box round the object in which they start.</summary>
    public Vector3 Area { get; set; }

    /// <summary>How much of <see cref="Physics.Gravity"/> they feel, as it is at their birth. The default is none.</summary>
    public double GravityScale { get; set => field = Errors.InRange(value, -1e6, 1e6); }

    /// <summary>The side of a dot. It is never drawn smaller than a pixel.</summary>
    public double Size { get; set => SetAndRepaint(ref field, Errors.InRange(value, 0, Surface.MaxSide)); } = 1;

    /// <summary>The seconds of its path that each dot leaves as a streak.</summary>
    public double Trail { get; set => SetAndRepaint(ref field, Errors.InRange(value, 0, 3600)); }

    /// <summary>A picture to draw in place of a dot, upright and at its own size.</summary>
    public Sprite? Sprite { get; set => SetAndRepaint(ref field, value); }

    /// <summary>A dot's gray at its birth. At 1 bit a dot is simply lit, since a dithered one would flicker.</summary>
    public byte Gray { get; set => SetAndRepaint(ref field, value); } = 255;

    /// <summary>A dot's gray at its death, or null to keep <see cref="Gray"/>.</summary>
    public byte? EndGray { get; set => SetAndRepaint(ref field, value); }

    /// <summary>How many are alive.</summary>
    public int ParticleCount => _particles.Count;

    /// <summary>Makes some particles at once, where the object is now.</summary>
    public void Emit(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        MarkDirtyRepaint();
        count = Math.Min(count, MaxParticles);
        if (Live is not { } world)
        {
            _waiting = Math.Min(_waiting + count, MaxParticles);
            return;
        }
        for (int i = 0; i < count; i++)
            Spawn(world.Now);
    }

    /// <summary>Removes every particle.</summary>
    public void Clear()
    {
        MarkDirtyRepaint();
        _particles.Clear();
        _waiting = 0;
    }

    private protected override void OnLiveChanged(World world)
    {
        _particles.Clear();
        _emittedUntil = double.NaN;
        _owed = 0;
        base.OnLiveChanged(world);
    }

    private void Simulate(double now)
    {
        if (double.IsNaN(_emittedUntil))
            _emittedUntil = Prewarm ? now - Lifetime : now;
        int kept = 0;
        for (int i = 0; i < _particles.Count; i++)
        {
            if (_particles[i].IsAlive(now))
                _particles[kept++] = _particles[i];
        }
        _particles.RemoveRange(kept, _particles.Count - kept);
        for (; _waiting > 0; _waiting--)
            Spawn(now);
        EmitUntil(now);
    }

    private void EmitUntil(double now)
    {
        double total = _owed + (now - _emittedUntil) * Rate;
        double count = Math.Floor(total);
        _owed = total - count;
        _emittedUntil = now;

        // After a long sleep, only those that could still be alive are made.
        for (int i = (int)Math.Min(count, Math.Min(Math.Ceiling(Lifetime * Rate), 2 * MaxParticles)) - 1; i >= 0; i--)
        {
            if (Spawn(now - (i + _owed) / Rate) && !_particles[^1].IsAlive(now))
                _particles.RemoveAt(_particles.Count - 1);
        }
    }

    private bool Spawn(double born)
    {
        ref readonly Affine world = ref Transform.ToWorld;
        if (_particles.Count >= MaxParticles || !float.IsNormal(Exact.Cross(world.X, world.Y).LengthSquared()))
            return false;
        Vector3 start = new Vector3(NextShare(), NextShare(), NextShare()) - new Vector3(0.5f);
        (float sin, float cos) = Exact.SinCos((NextShare() - 0.5f) * (float)Spread);
        Vector3 way = new(Direction.X * cos - Direction.Y * sin, Direction.X * sin + Direction.Y * cos, Direction.Z);
        Vector3 velocity = Exact.Unit(world.Direction(way)) * ((float)Speed * (1 - (float)Randomness * NextShare()));
        float lifetime = (float)Lifetime * (1 - (float)Randomness * NextShare());
        Vector2 gravity = Live!.View.Physics.Gravity * GravityScale;
        _particles.Add(new Particle(born, lifetime, world.Point(start * Area), velocity, gravity));
        return true;
    }

    /// <summary>From 0 up to 1, by SplitMix64. System.Random does not promise the same numbers in every .NET.</summary>
    private float NextShare()
    {
        ulong bits = _random += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (bits >> 40) / (float)(1 << 24);
    }

    /// <summary>Its path is a formula of its age, so nothing depends on how often it is looked at.</summary>
    private readonly record struct Particle(double Born, float Lifetime, Vector3 Start, Vector3 Velocity, Vector2 Gravity)
    {
        public bool IsAlive(double now) => now - Born < Lifetime;

        public Vector3 At(float age) => Start + (Velocity + new Vector3(Gravity, 0) * (age / 2)) * age;
    }
}
