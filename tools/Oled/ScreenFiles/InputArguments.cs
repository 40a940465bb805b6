using Microsoft.Extensions.Configuration;
using Toolkit.Hosting;

namespace Oled;

/// <summary>The <c>--input</c> option, whose keys are those of a hosted display's <c>Input</c> section.</summary>
internal sealed class InputArguments
{
    private const string Name = "--input";

    private readonly Option<string[]> _input = new(Name)
    {
        HelpName = "KEY=VALUE,...",
        Description = "A knob, buttons or an event device, such as KnobA=5,KnobB=6,Submit=13 or Device=gpio-keys.",
    };

    public InputArguments(Command command) => command.Options.Add(_input);

    public InputSettings Read(ParseResult result)
    {
        Dictionary<string, string?> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (string pair in (result.GetValue(_input) ?? []).SelectMany(list => list.Split(',')))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } value])
                throw new ArgumentException(
                    $"{Name}: '{pair}' is not KEY=VALUE. Write a list such as KnobA=5,KnobB=6,Submit=13."
                );
            if (!values.TryAdd($"{Name}:{key}", value))
                throw new ArgumentException(
                    $"{Name}: {key} is given twice. For several devices, write Device:0=...,Device:1=..."
                );
        }
        var reader = new SectionReader(new ConfigurationBuilder().AddInMemoryCollection(values).Build().GetSection(Name));
        var settings = new InputSettings(reader);
        reader.RefuseUnknownKeys();
        return settings;
    }
}
