using System.Numerics;

namespace Toolkit.Devices;

/// <summary>
/// One bus's hold on its output lines, which it knows by their places in the list that it gave.
/// Lines are counted, so panels can share them and the last one out closes them.
/// </summary>
internal sealed class OutputLease : IDisposable
{
    private readonly GpioBank _bank;
    private readonly List<SharedOutput> _outputs = [];

    /// <exception cref="DisplayException">A line cannot be had. None is then held.</exception>
    public OutputLease(GpioBank bank, GpioId? chip, IReadOnlyList<(GpioId Line, bool Idle)> outputs)
    {
        _bank = bank;
        GpioLine[] lines = bank.Find(outputs.Select(output => output.Line), chip);
        lock (Gate)
        {
            try
            {
                Open(lines, line => outputs[Array.IndexOf(lines, line)].Idle);
            }
            finally
            {
                CloseUnused();
            }
        }
    }

    public Lock Gate => _bank.Gate;

    public void Write(int index, bool high) => Write(1u << index, high ? uint.MaxValue : 0);

    /// <summary>Sets the lines whose bits are in a mask, with one call for each group that they are in.</summary>
    public void Write(uint mask, uint levels)
    {
        while (mask != 0)
        {
            OutputGroup group = _outputs[BitOperations.TrailingZeroCount(mask)].Group;
            ulong groupMask = 0;
            ulong groupLevels = 0;
            for (uint rest = mask; rest != 0; rest &= rest - 1)
            {
                int index = BitOperations.TrailingZeroCount(rest);
                SharedOutput output = _outputs[index];
                if (output.Group != group)
                    continue;
                groupMask |= output.Bit;
                groupLevels |= (levels >> index & 1) * output.Bit;
                mask &= ~(1u << index);
            }
            group.Write(groupMask, groupLevels);
        }
    }

    /// <summary>A shared reset line is pulsed once only, since a second pulse would wipe the panel that is already running.</summary>
    public bool MayPulse(int index)
    {
        SharedOutput output = _outputs[index];
        bool may = !output.WasPulsed || output.Users == 1;
        output.WasPulsed = true;
        return may;
    }

    public void Dispose()
    {
        lock (Gate)
        {
            _outputs.ForEach(output => output.Users--);
            _outputs.Clear();
            CloseUnused();
        }
    }

    private void Open(GpioLine[] lines, Func<GpioLine, bool> idle)
    {
        foreach (GpioLine[] set in _bank.Group([.. lines.Where(line => !_bank.Outputs.ContainsKey(line))]))
        {
            ulong levels = 0;
            for (int i = 0; i < set.Length; i++)
                levels |= idle(set[i]) ? 1UL << i : 0;
            OutputGroup group = _bank.OpenOutputs(set, levels);
            for (int i = 0; i < set.Length; i++)
                _bank.Outputs[set[i]] = new SharedOutput(group, i);
        }
        _outputs.AddRange(lines.Select(line => _bank.Outputs[line]));
        _outputs.ForEach(output => output.Users++);
    }

    private void CloseUnused()
    {
        foreach (OutputGroup group in _bank.Outputs.Values.Select(output => output.Group).Distinct().ToList())
        {
            if (group.Lines.Any(line => _bank.Outputs[line].Users > 0))
                continue;
            Array.ForEach(group.Lines, line => _bank.Outputs.Remove(line));
            group.Close();
        }
    }
}
