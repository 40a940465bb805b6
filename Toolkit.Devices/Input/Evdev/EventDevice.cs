using System.IO.Enumeration;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Input from a Linux event device: a <c>gpio-keys</c> or <c>rotary-encoder</c> overlay, an IR remote, a keyboard or a gamepad.
/// One that is missing, forbidden or unplugged is logged once, and sought every two seconds.
/// </summary>
public sealed class EventDevice : IInputSource, IDisposable, IInputWatch
{
    private const long SearchTicks = 2 * TimeSpan.TicksPerSecond;
    private const int LongestText = 4096;

    private readonly List<EventNode> _nodes = [];
    private readonly string _device;
    private readonly bool _exclusive;
    private readonly Kernel _kernel;
    private readonly KeyMap _map;
    private readonly InputLog _log;
    private readonly KeyEvents _events;
    private readonly HeldKeys _keys;
    private long _searchAt = Uptime.Never;
    private int _mostNodes;

    /// <summary>Starts to read a device, or to wait for it.</summary>
    /// <param name="device">
    /// A path that starts with a slash, or a name as in <c>/proc/bus/input/devices</c>, in any letter case.
    /// Every device of that name is read, and <c>*</c> in a name stands for any text.
    /// </param>
    /// <param name="options">More keys, and a logger.</param>
    public EventDevice(string device, EventDeviceOptions? options = null)
    {
        options ??= new();
        _device = Checked(device);
        _exclusive = options.Exclusive;
        _kernel = options.Kernel;
        _map = new KeyMap(options.Keys);
        _log = new InputLog(options.Logger, TimeProvider.System);
        _events = new KeyEvents($"the input device '{_device}'", _log);
        _keys = new HeldKeys(_events);
        if (!_kernel.IsLinux)
        {
            Fail(EventErrors.NotLinux());
            return;
        }
        lock (_kernel.Input.Gate)
        {
            _kernel.Input.Add(this);
            Search(_kernel.Now);
        }
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input
    {
        add => _events.Input += value;
        remove => _events.Input -= value;
    }

    /// <inheritdoc/>
    public event Action<InputKey, bool>? KeyChanged
    {
        add => _events.KeyChanged += value;
        remove => _events.KeyChanged -= value;
    }

    /// <summary>Why the device is not being read, or null while it is.</summary>
    public DisplayException? LastError { get; private set; }

    int IInputWatch.Descriptor => -1;

    long IInputWatch.Due => _searchAt;

    private bool IsPath => _device.StartsWith('/');

    /// <summary>Closes the device, and lets go of any key that is down.</summary>
    public void Dispose()
    {
        lock (_kernel.Input.Gate)
        {
            _keys.IsMuted = true;
            _kernel.Input.Remove(this);
            while (_nodes is [.., EventNode node])
                Close(node);
        }
    }

    void IInputWatch.OnReadable(long now) { }

    void IInputWatch.OnDue(long now) => Search(now);

    internal static string Checked(string device)
    {
        ArgumentNullException.ThrowIfNull(device);
        device = device.Trim();
        return device.Length is > 0 and <= LongestText && !device.Any(char.IsControl)
            ? device
            : throw new ArgumentException("That is no input device. Give a path such as /dev/input/event0, or a device's name.");
    }

    private void Search(long now)
    {
        DisplayException? refusal = null;
        SortedSet<string> others = new(StringComparer.Ordinal);
        List<string> paths = IsPath ? [_device] : _kernel.ListNumbered("/dev/input", "event");
        foreach (string path in paths.Where(path => !_nodes.Exists(node => node.Path == path)))
        {
            try
            {
                if (IsPath || Path.GetFileName(path) == _device || HasName(path, others))
                    _nodes.Add(new EventNode(_kernel, path, _exclusive, _map, _keys, OnUnplugged));
            }
            catch (DisplayException error)
            {
                refusal ??= error;
            }
        }
        Report(refusal, others);

        // Nothing wakes the thread once all that the name can mean is open.
        _mostNodes = Math.Max(_mostNodes, _nodes.Count);
        bool expectsMore = LastError is not null || _nodes.Count < _mostNodes || _device.Contains('*');
        _searchAt = expectsMore ? now + SearchTicks : Uptime.Never;
    }

    private bool HasName(string path, SortedSet<string> others)
    {
        if (EventNode.NameAt(_kernel, path) is not { } name)
            return false;
        others.Add(name);
        return name.Equals(_device, StringComparison.OrdinalIgnoreCase) || FileSystemName.MatchesSimpleExpression(_device, name);
    }

    private void Report(DisplayException? refusal, SortedSet<string> others)
    {
        if (refusal is not null)
        {
            Fail(refusal);
        }
        else if (_nodes.Count == 0)
        {
            Fail(EventErrors.NoSuchName(_device, others));
        }
        else
        {
            LastError = null;
            _log.Back($"The input device '{_device}'");
        }
    }

    private void OnUnplugged(EventNode node)
    {
        _searchAt = _kernel.Now + SearchTicks;
        Close(node);
        if (_nodes.Count == 0)
            Fail(EventErrors.Unplugged(_device));
    }

    private void Close(EventNode node)
    {
        _nodes.Remove(node);
        node.Close();
    }

    // An absence is logged only as it begins, or every other device that came or went would add a line.
    private void Fail(DisplayException error)
    {
        if (LastError is null || !EventErrors.IsAbsence(error))
            _log.Lost(error.Message);
        LastError = error;
    }
}
