namespace Toolkit.Devices;

/// <summary>Plans for window stepping.</summary>
internal interface IWindowPlanner
{
    /// <summary>A planner whose masks are no wider than the RAM needs, since their arithmetic is most of its time.</summary>
    static IWindowPlanner For(RamShadow ram) => ram.Layout.Area.Width <= 64 ? new WindowPlanner<ulong>(ram) : new WindowPlanner<UInt128>(ram);

    /// <summary>Adds windows that cover the shadow's dirty bytes.</summary>
    void Plan(Script script, ref AddressState address, BusCost bus);
}
