using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace StatusPanel;

/// <summary>Reads appsettings.json, and refuses what .NET's configuration would ignore in silence or answer with a stack trace.</summary>
internal static class AppSettings
{
    private const string Name = "appsettings.json";

    /// <summary>A misspelt section is told by this many of its first letters, or by a key that it holds.</summary>
    private const int TellingLetters = 3;

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private static readonly (string Name, string[] Keys)[] Sections =
    [
        ("Display", ["Module", "Bus", "Rotation", "Care", "Input", "WearFile"]),
        ("Panel", PanelSettings.Keys),
        ("Logging", ["LogLevel", "Console"]),
    ];

    public static IConfiguration Read(string folder)
    {
        IConfiguration file = Parse(Path.Combine(folder, Name));
        foreach (IConfigurationSection section in Settings(file))
            CheckSection(section);
        CheckPanel(file.GetSection("Panel"));
        if (file.AsEnumerable().FirstOrDefault(setting => setting.Value?.Contains('\uFFFD') == true).Key is { } garbled)
            throw Bad(garbled, $"it holds a character that is not UTF-8. Save {Name} as UTF-8.");
        return file;
    }

    /// <summary>Checks the Logging section, and that of each provider in it.</summary>
    public static IConfigurationSection CheckLogging(IConfigurationSection logging)
    {
        foreach (IConfigurationSection levels in logging.GetChildren().Append(logging).Select(owner => owner.GetSection("LogLevel")))
        {
            if (!string.IsNullOrEmpty(levels.Value))
                throw Bad(levels.Path, "it is a section, not a value. Write it as { \"Default\": \"Information\" }.");
            foreach ((string key, string? value) in levels.AsEnumerable())
            {
                if (!string.IsNullOrEmpty(value) && !Enum.TryParse(value, ignoreCase: true, out LogLevel _))
                    throw Bad(key, $"'{value}' is not valid. Use one of: {string.Join(", ", Enum.GetNames<LogLevel>())}.");
            }
        }
        foreach ((string key, string? format) in logging.AsEnumerable())
        {
            if (key.EndsWith(":TimestampFormat", StringComparison.OrdinalIgnoreCase))
                CheckTimeFormat(key, format);
        }
        return logging;
    }

    /// <summary>Builds the host, whose console logger binds its own options and throws at a wrong one.</summary>
    public static T Bind<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidOperationException error) when (error.InnerException is FormatException or ArgumentException or OverflowException)
        {
            throw new ArgumentException($"{error.Message} Correct it in {Name}.", error);
        }
    }

    private static IConfiguration Parse(string path)
    {
        try
        {
            return new ConfigurationBuilder().AddJsonFile(path, optional: true).Build();
        }
        catch (InvalidDataException error) when (error.GetBaseException() is JsonException { LineNumber: { } line } syntax)
        {
            // The parser counts lines from 0, and appends its count to the message.
            throw new InvalidDataException($"{path}, line {line + 1}: {syntax.Message.Split(" LineNumber:")[0]} Correct the JSON there.");
        }
    }

    /// <summary>The console logger would throw at its first message.</summary>
    private static void CheckTimeFormat(string key, string? format)
    {
        try
        {
            _ = DateTimeOffset.UnixEpoch.ToString(format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            throw Bad(key, $"'{format}' is not valid. Use a time format such as HH:mm:ss.");
        }
    }

    private static void CheckSection(IConfigurationSection section)
    {
        if (Sections.Any(known => AnyCase.Equals(known.Name, section.Key)))
        {
            if (!string.IsNullOrWhiteSpace(section.Value) || section.GetSection("0").Exists())
                throw Bad(section.Path, "it is a section, not a value or a list. Set its keys inside braces.");
            return;
        }

        // Other programs' sections, which templates bring along, resemble none of ours.
        foreach ((string name, string[] keys) in Sections)
        {
            if (keys.Contains(section.Key, AnyCase))
                throw Bad(section.Path, $"it is not read here. Move it into the section {name}.");
        }
        foreach ((string name, string[] keys) in Sections)
        {
            bool similar = section.Key.TrimStart().StartsWith(name[..TellingLetters], StringComparison.OrdinalIgnoreCase);
            if (similar || section.GetChildren().Any(child => keys.Contains(child.Key, AnyCase)))
                throw Bad(section.Path, $"there is no such section. Name it {name}, or start its name with _ to switch it off.");
        }
    }

    private static void CheckPanel(IConfigurationSection panel)
    {
        foreach (IConfigurationSection setting in Settings(panel))
        {
            if (!PanelSettings.Keys.Contains(setting.Key, AnyCase))
                throw Bad(setting.Path, $"there is no such setting. Use one of: {string.Join(", ", PanelSettings.Keys)}.");
            if (setting.GetChildren().Any())
                throw Bad(setting.Path, "it takes one value, not a list or a section.");
        }
    }

    /// <summary>People write comments as keys such as "_note" and "//".</summary>
    private static IEnumerable<IConfigurationSection> Settings(IConfiguration section) =>
        section.GetChildren().Where(child => child.Key is not ['_' or '/' or '#' or '$', ..]);

    private static ArgumentException Bad(string key, string cause) => new($"{key}: {cause}");
}
