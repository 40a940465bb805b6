using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// The terminal's keys: arrows, Enter or Space to submit, Escape or Backspace to cancel, Tab, Shift+Tab, ] and [ as a knob,
/// and 1 to 4 for the program's own. A terminal reports no release, so each is a tap.
/// </summary>
public sealed class TerminalKeyboard : IInputSource
{
    private static readonly Lazy<TerminalKeyboard> Shared = new(() => new TerminalKeyboard());

    private readonly KeyEvents _events = new("the terminal's keyboard", new InputLog(logger: null, TimeProvider.System));

    private TerminalKeyboard()
    {
        if (IsAvailable)
            new Thread(() => Read(() => Console.ReadKey(intercept: true), _events)) { IsBackground = true, Name = "Terminal keyboard" }.Start();
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input
    {
        add => _events.Input += value;
        remove => _events.Input -= value;
    }

    /// <summary>Whether standard input is a terminal. If not, no key ever comes.</summary>
    public static bool IsAvailable => !Console.IsInputRedirected;

    /// <summary>The process's one keyboard. From its first use it takes every key.</summary>
    public static TerminalKeyboard Instance => Shared.Value;

    internal static InputKey? Translate(ConsoleKeyInfo key) =>
        key switch
        {
            { Key: ConsoleKey.UpArrow } => InputKey.Up,
            { Key: ConsoleKey.DownArrow } => InputKey.Down,
            { Key: ConsoleKey.LeftArrow } => InputKey.Left,
            { Key: ConsoleKey.RightArrow } => InputKey.Right,
            { Key: ConsoleKey.Enter or ConsoleKey.Spacebar } => InputKey.Submit,
            { Key: ConsoleKey.Escape or ConsoleKey.Backspace } => InputKey.Cancel,
            { Key: ConsoleKey.Tab, Modifiers: ConsoleModifiers.Shift } or { KeyChar: '[' } => InputKey.Previous,
            { Key: ConsoleKey.Tab } or { KeyChar: ']' } => InputKey.Next,
            { KeyChar: >= '1' and <= '4' } => InputKey.Action1 + (key.KeyChar - '1'),
            _ => null,
        };

    internal static void Read(Func<ConsoleKeyInfo> next, KeyEvents events)
    {
        try
        {
            while (true)
            {
                if (Translate(next()) is { } key)
                    events.Step(key);
            }
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The terminal has gone, and the panel carries on without it.
        }
    }
}
