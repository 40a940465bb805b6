using System.Globalization;
using System.Text.RegularExpressions;

namespace Toolkit.Markup;

/// <summary>An interpolation's <c>{value,width:format}</c>.</summary>
internal sealed class Formatted(Expression value, int width, string? format) : Expression(value)
{
    public override DataValue Evaluate(IValues values)
    {
        string text = Formatting.Format(Operands[0].Evaluate(values), format);
        return width < 0 ? text.PadRight(-width) : text.PadLeft(width);
    }
}

/// <summary>The pieces of an interpolation, joined.</summary>
internal sealed class Joined(Expression[] pieces) : Expression(pieces)
{
    public override DataValue Evaluate(IValues values)
    {
        var text = new System.Runtime.CompilerServices.DefaultInterpolatedStringHandler(0, Operands.Length);
        foreach (Expression piece in Operands)
            text.AppendLiteral(Formatting.Capped(piece.Evaluate(values).ToString()));
        return Formatting.Capped(text.ToStringAndClear());
    }
}

/// <summary>Turns values into text, the same in every locale.</summary>
internal static partial class Formatting
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>No more than a label shows, so that text made from text cannot grow without end.</summary>
    public static string Capped(string text) => text.Length > Label.MaxShownLength ? text[..Label.MaxShownLength] : text;

    /// <summary>Applies a .NET format to a number or a date. A value that the format does not suit shows as it is.</summary>
    public static string Format(DataValue value, string? format) =>
        (string.IsNullOrEmpty(format) ? null : TryFormat(value, format)) ?? value.ToString();

    public static bool IsValid(string format) =>
        (TryFormat(1, format) ?? TryFormat(DateTimeOffset.UnixEpoch, format)) is not null;

    /// <summary>Whether a widget can hand a format straight to .NET for values like a sample.</summary>
    public static bool Suits(string format, IFormattable sample)
    {
        try
        {
            return !HugePrecision().IsMatch(format) && sample.ToString(format, Invariant) is not null;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>With two or three digits and a unit, such as <c>1.5 GB</c> or <c>120 MB</c>.</summary>
    public static DataValue Scaled(double amount, double step, string[] units)
    {
        if (double.IsNaN(amount))
            return default;
        int unit = 0;
        for (; Math.Abs(amount) >= 999.5 && unit < units.Length - 1; unit++)
            amount /= step;
        string digits = Format(amount, unit > 0 && Math.Abs(amount) < 9.95 ? "F1" : "F0");
        return $"{digits} {units[unit]}";
    }

    /// <summary>The two largest units, such as <c>3d 4h</c>.</summary>
    public static DataValue Duration(double seconds) => Spell(seconds, time => time switch
            {
                { Days: > 0 } => $"{time.Days}d {time.Hours}h",
                { Hours: > 0 } => $"{time.Hours}h {time.Minutes}m",
                { Minutes: > 0 } => $"{time.Minutes}m {time.Seconds}s",
                _ => $"{time.Seconds}s",
            });

    /// <summary>As a player shows it: <c>3:07</c>, or <c>1:03:07</c>.</summary>
    public static DataValue Timer(double seconds) =>
        Spell(seconds, time =>
            time.TotalHours >= 1
                ? $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}"
                : $"{time.Minutes}:{time.Seconds:00}"
        );

    private static DataValue Spell(double seconds, Func<TimeSpan, string> spell)
    {
        if (!(Math.Abs(seconds) < TimeSpan.MaxValue.TotalSeconds / 2))
            return default;
        string text = spell(TimeSpan.FromSeconds((long)Math.Abs(seconds)));
        return seconds <= -1 ? $"-{text}" : text;
    }

    private static string? TryFormat(DataValue value, string format)
    {
        if (HugePrecision().IsMatch(format))
            return null;
        try
        {
            if (value.Kind == DataKind.Date)
                return value.Date.ToString(format, Invariant);
            double number = value.ToNumber();
            if (double.IsNaN(number))
                return null;
            bool wantsWhole =
                format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9');
            if (wantsWhole)
                return Math.Abs(number) < long.MaxValue ? ((long)Math.Round(number)).ToString(format, Invariant) : null;

            // A reading just below zero would show as -0.0.
            string text = number.ToString(format, Invariant);
            return text is ['-', ..] && double.IsNegative(number) && !text.AsSpan().ContainsAnyInRange('1', '9')
                ? text[1..]
                : text;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>F999999999 is valid, and makes a billion digits.</summary>
    [GeneratedRegex("^[A-Za-z][0-9]{3}")]
    private static partial Regex HugePrecision();
}
