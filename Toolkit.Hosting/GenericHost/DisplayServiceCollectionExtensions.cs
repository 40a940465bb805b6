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
    )
    {
        ArgumentNullException.ThrowIfNull(section);
        ArgumentNullException.ThrowIfNull(build);

        // AddHostedService would keep only the first of several.
        return services.AddSingleton<IHostedService>(provider => new DisplayService(section, build, provider));
    }
}
