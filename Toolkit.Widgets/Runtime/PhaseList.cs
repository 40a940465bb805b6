namespace Toolkit.Widgets;

/// <summary>The active behaviours that want one of a frame's messages, by execution order and then by arrival.</summary>
internal sealed class PhaseList(Phases phase)
{
    private readonly List<(int Order, Roster<Behaviour> Behaviours)> _groups = [];
    private int _count;

    public bool IsEmpty => _count == 0;

    public void Add(Behaviour behaviour)
    {
        if ((behaviour.Wanted & phase) == 0)
            return;
        GroupOf(behaviour.Order).Add(behaviour);
        _count++;
    }

    public void Remove(Behaviour behaviour)
    {
        if (!IsEmpty && GroupOf(behaviour.Order).Remove(behaviour))
            _count--;
    }

    /// <summary>Sends the message to each, and returns how many there were. One that joins its group meanwhile waits for the next run.</summary>
    public int Run()
    {
        int count = _count;
        for (int group = 0; group < _groups.Count; group++)
        {
            Roster<Behaviour> behaviours = _groups[group].Behaviours;
            behaviours.Compact();
            for (int i = 0, end = behaviours.Count; i < end; i++)
            {
                Behaviour? behaviour = behaviours[i];
                if (phase == Phases.Start && behaviour is not null)
                    Remove(behaviour);
                behaviour?.Run(phase);
            }

            // A new group may have come in before this one.
            while (_groups[group].Behaviours != behaviours)
                group++;
        }
        return count;
    }

    private Roster<Behaviour> GroupOf(int order)
    {
        int group = 0;
        while (group < _groups.Count && _groups[group].Order < order)
            group++;
        if (group == _groups.Count || _groups[group].Order != order)
            _groups.Insert(group, (order, new Roster<Behaviour>()));
        return _groups[group].Behaviours;
    }
}
