using Microsoft.Extensions.Logging;

namespace Toolkit.Markup;

/// <summary>What a <see cref="ScreenFile"/> may use and do.</summary>
public sealed record ScreenFileOptions
{
    /// <summary>The widgets that the file can use.</summary>
    public WidgetCatalog Widgets { get; init; } = WidgetCatalog.Default;

    /// <summary>The program's values and actions.</summary>
    public ScreenModel? Model { get; init; }

    /// <summary>Where <c>&lt;Setting&gt;</c> values are kept. It stays yours to dispose. Null keeps them in memory.</summary>
    public StoredSettings? Settings { get; init; }

    /// <summary>A record whose members stand in for the sources, or the model's values, of those names.</summary>
    public DataValue Data { get; init; }

    /// <summary>Whether the file may run commands, which makes it as trusted as a script. If not, one that does is refused.</summary>
    public bool AllowCommands { get; init; }

    /// <summary>Whether it is loaded again when it, or a file that it names, is saved. The default is true.</summary>
    public bool HotReload { get; init; } = true;

    /// <summary>Told of bad edits, and of sources and actions that fail. The default writes to standard error.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>What times the sources, and gives dates their zone.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
