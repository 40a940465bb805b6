using System.Text;
using System.Text.Json.Nodes;

namespace Toolkit.Widgets;

/// <summary>
/// Values that outlast the program, in a readable file. Each is an <see cref="Observable{T}"/>: set it or bind a control
/// to it, and it is saved a little later, off the screen's thread. Any thread may use it.
/// </summary>
public sealed class StoredSettings : IDisposable
{
    private readonly Lock _gate = new();

    /// <summary>Held through a write, which must not hold up a thread that only sets a value.</summary>
    private readonly Lock _writing = new();
    private readonly Dictionary<string, object> _settings = [];
    private readonly Dictionary<string, Func<JsonNode?>> _unsaved = [];
    private readonly WriteBudget _budget = new();
    private readonly Action<string> _warn;
    private readonly JsonObject _loaded;
    private readonly Uptime _uptime;
    private readonly ITimer _timer;
    private bool _booked;
    private bool _disposed;

    /// <summary>Opens a file, which need not exist yet. One that is damaged, or from a newer release, is moved aside.</summary>
    /// <param name="path">The file. Null keeps the values in memory only, as for a test.</param>
    /// <param name="warn">Told of trouble with the file, on any thread. The default writes to standard error.</param>
    /// <param name="clock">What times the writes. The default is the system's.</param>
    public StoredSettings(string? path, Action<string>? warn = null, TimeProvider? clock = null)
    {
        if (path is not null)
            ArgumentException.ThrowIfNullOrWhiteSpace(path);
        _warn = warn ?? Console.Error.WriteLine;
        _uptime = new Uptime(clock ?? TimeProvider.System);
        _timer = _uptime.Provider.CreateTimer(_ => SaveBooked(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        File = path is null ? null : new SettingsFile(Path.GetFullPath(path), _warn);
        _loaded = File?.Load() ?? [];
        if (File is not null)
            AppDomain.CurrentDomain.ProcessExit += OnProcessExit;
    }

    internal SettingsFile? File { get; }

    /// <summary>The setting with a key. Every call with that key gives the same one.</summary>
    /// <typeparam name="T">
    /// bool, int, long, float, double, string, an enum, TimeOnly, DateOnly, TimeSpan or IPAddress.
    /// </typeparam>
    /// <param name="key">Its name in the file. Letter case counts.</param>
    /// <param name="defaultValue">Its value when the file has none that fits. It is not stored, so a later default applies.</param>
    public Observable<T> Get<T>(string key, T defaultValue)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);

        // It would be written with U+FFFD, never be found again, and on the next write damage the file as a duplicate.
        if (Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(key)) != key)
            throw new ArgumentException($"The key '{key}' holds half of a surrogate pair. Use whole characters.", nameof(key));
        if (!SettingValue.Supports(typeof(T)))
            throw new ArgumentException($"The setting '{key}' cannot be a {typeof(T).Name}. Use {SettingValue.Types}.");
        lock (_gate)
        {
            if (_settings.TryGetValue(key, out object? known))
            {
                string type = known.GetType().GenericTypeArguments[0].Name;
                return known as Observable<T>
                    ?? throw new ArgumentException($"The setting '{key}' is in use as {type}, not {typeof(T).Name}. Use one type for a key.");
            }
            var setting = new Observable<T>(Initial(key, defaultValue));
            Func<JsonNode?> write = () => SettingValue.Write(setting.Value);
            setting.Changed += _ => MarkUnsaved(key, write);
            _settings.Add(key, setting);
            return setting;
        }
    }

    /// <summary>Writes any changes now, and waits for the card.</summary>
    /// <returns>False when the file cannot be written. That is warned of, and tried again later.</returns>
    public bool Save()
    {
        lock (_writing)
        {
            Dictionary<string, Func<JsonNode?>> unsaved;
            lock (_gate)
            {
                unsaved = new(_unsaved);
                _unsaved.Clear();
            }
            if (File is null || unsaved.Count == 0 || File.TrySave(unsaved.ToDictionary(entry => entry.Key, entry => entry.Value())))
                return true;
            foreach ((string key, Func<JsonNode?> write) in unsaved)
                MarkUnsaved(key, write);
            return false;
        }
    }

    /// <summary>Saves any changes. Later ones are stored only by <see cref="Save"/>.</summary>
    public void Dispose()
    {
        lock (_gate)
            _disposed = true;
        AppDomain.CurrentDomain.ProcessExit -= OnProcessExit;
        _timer.Dispose();
        Save();
    }

    private T Initial<T>(string key, T defaultValue)
    {
        if (!_loaded.TryGetPropertyValue(key, out JsonNode? stored))
            return defaultValue;
        if (stored is null && default(T) is null)
            return default!;
        if (stored is not null && SettingValue.Read(stored, typeof(T)) is T value)
            return value;
        string example = SettingValue.Write(defaultValue)?.ToJsonString() ?? "null";
        _warn($"'{key}' in the settings file {File!.Path} is not a valid {typeof(T).Name}, so it counts as {example}. Spell it like that.");
        return defaultValue;
    }

    private void MarkUnsaved(string key, Func<JsonNode?> write)
    {
        lock (_gate)
        {
            _unsaved[key] = write;
            if (_booked || _disposed || File is null)
                return;
            _booked = true;
            _timer.Change(_budget.Book(_uptime.Now), Timeout.InfiniteTimeSpan);
        }
    }

    private void SaveBooked()
    {
        lock (_gate)
            _booked = false;
        Save();
    }

    private void OnProcessExit(object? sender, EventArgs e) => Save();
}
