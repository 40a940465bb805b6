using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Toolkit.Hosting;

/// <summary>Adds displays to a Generic Host.</summary>
public static class DisplayServiceCollectionExtensions
{
    /// <summary>
    /// Adds a display that starts and stops with the host. Call it once for each panel.
    /// A wrong setting stops the host from starting, with a <see cref="DisplayConfigurationException"/>; a missing panel does not.
    /// </summary>
    /// <param name="services">The host's services.</param>
    /// <param name="section">The settings: Module and Bus, and optionally Rotation, Care, Input and others.</param>
    /// <param name="build">Fills the app's tree, before the first frame.</param>
    public static IServiceCollection AddDisplay(
        this IServiceCollection services,
        IConfigurationSection section,
        Action<DisplayApp, IServiceProvider> build
    ) => services.AddDisplay(section, new DisplayAppOptions(), build);

    /// <summary>The same, with options in code for whatever the section leaves out.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="section">The settings, which win over the options.</param>
    /// <param name="options">The options. The host gives the logger and the clock unless they are set, and handles signals.</param>
    /// <param name="build">Fills the app's tree, before the first frame.</param>
    public static IServiceCollection AddDisplay(
        this IServiceCollection services,
        IConfigurationSection section,
        DisplayAppOptions options,
        Action<DisplayApp, IServiceProvider> build
    )
    {
        ArgumentNullException.ThrowIfNull(section);
        return Add(services, section.Path, options, hosted => DisplaySettings.Read(section, hosted), build);
    }

    /// <summary>Adds a display that is described wholly in code. Logs and metrics name it by its bus.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="module">The module, as from <see cref="OledModule.FromName"/>.</param>
    /// <param name="bus">The bus string, such as <c>i2c:1</c>.</param>
    /// <param name="options">The options. The host gives the logger and the clock unless they are set, and handles signals.</param>
    /// <param name="build">Fills the app's tree, before the first frame.</param>
    public static IServiceCollection AddDisplay(
        this IServiceCollection services,
        OledModule module,
        string bus,
        DisplayAppOptions options,
        Action<DisplayApp, IServiceProvider> build
    )
    {
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(bus);
        return Add(services, bus, options, hosted => new DisplaySettings(module, bus, hosted, null), build);
    }

    private static IServiceCollection Add(
        IServiceCollection services,
        string name,
        DisplayAppOptions options,
        Func<DisplayAppOptions, DisplaySettings> describe,
        Action<DisplayApp, IServiceProvider> build
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(build);

        // AddHostedService would keep only the first of several.
        return services.AddSingleton<IHostedService>(provider => new DisplayService(name, options, describe, build, provider));
    }
}
