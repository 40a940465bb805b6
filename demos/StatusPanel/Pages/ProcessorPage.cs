using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

/// <summary>The processor's load and temperature, each with its history.</summary>
internal sealed class ProcessorPage : Page
{
    public ProcessorPage(Screen screen, IMachine machine)
        : base(screen, "Processor", Icons.Cpu)
    {
        AddHistory("CPU", new Sparkline { Minimum = 0, Maximum = 100 }, 2, () => 100 * machine.Cpu(), "%");
        AddHistory("Temp", new Sparkline { Minimum = 30, Maximum = 85 }, 10, machine.Temperature, "°C");
    }

    private void AddHistory(string name, Sparkline history, int seconds, Func<double?> read, string unit)
    {
        Reading reading = Body.Add(new Reading(name, history));
        reading.Poll(TimeSpan.FromSeconds(seconds), read, value =>
        {
            reading.Visible = value is not null;
            reading.Show($"{value:0}{unit}");
            history.Append(value ?? double.NaN);
        });
    }
}
