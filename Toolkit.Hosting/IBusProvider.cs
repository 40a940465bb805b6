namespace Toolkit.Hosting;

/// <summary>
/// Adds a kind of bus string, as the browser simulator adds <c>sim</c>. Register it in
/// <see cref="DisplayAppOptions.Buses"/>, or as a service of a Generic Host.
/// </summary>
public interface IBusProvider
{
    /// <summary>The word that its bus strings start with, before any colon or comma. Letter case does not matter.</summary>
    string Kind { get; }

    /// <summary>Creates an app, usually by making a <see cref="DisplayBus"/> and passing that to <c>DisplayApp.Create</c>.</summary>
    /// <param name="panel">The module to drive.</param>
    /// <param name="bus">The whole bus string.</param>
    /// <param name="options">The app's options.</param>
    /// <exception cref="ArgumentException">The bus string is malformed.</exception>
    DisplayApp Create(OledModule panel, string bus, DisplayAppOptions options);
}
