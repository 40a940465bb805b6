using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;

namespace Toolkit.Widgets;

/// <summary>What a control's value is bound to, and how to convert between the two.</summary>
internal sealed record ValueSource<TSource, T>(
    Func<TSource> Read,
    Action<TSource> Write,
    Subscribe Subscribe,
    Func<TSource, T> ToControl,
    Func<T, TSource> ToSource
);

internal static class ValueSource
{
    public static ValueSource<TSource, T> Of<TSource, T>(Observable<TSource> source, Func<TSource, T> toControl, Func<T, TSource> toSource)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(toControl);
        ArgumentNullException.ThrowIfNull(toSource);
        return new(() => source.Value, value => source.Value = value, Subscription.To(source), toControl, toSource);
    }

    /// <summary>For a number that a control holds as another type, or an enum that it holds as an index.</summary>
    public static ValueSource<TSource, T> Converted<TSource, T>(Observable<TSource> source)
    {
        if (source is Observable<T> same)
            return (ValueSource<TSource, T>)(object)Of(same, value => value, value => value);
        (Func<object?, object?> toControl, Func<object?, object?> toSource) =
            Conversions(typeof(TSource), typeof(T))
            ?? throw new ArgumentException($"A {typeof(TSource).Name} cannot be shown as a {typeof(T).Name}. Give BindValue two functions that convert it.");
        return Of(source, value => (T)toControl(value)!, value => (TSource)toSource(value)!);
    }

    public static ValueSource<object?, T> Of<[DynamicallyAccessedMembers(ModelProperty.Members)] TModel, T>(TModel model, string name)
        where TModel : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(name);
        PropertyInfo property = ModelProperty.Require(model, name);
        (Func<object?, object?> toControl, Func<object?, object?> toSource) =
            Conversions(property.PropertyType, typeof(T))
            ?? throw new ArgumentException(
                $"{model.GetType().Name}.{name} is of type {property.PropertyType.Name}, but the control holds {typeof(T).Name}. "
                    + "Bind a property of that type."
            );
        return new(
            () => property.GetValue(model, BindingFlags.DoNotWrapExceptions, null, null, null),
            value => property.SetValue(model, value, BindingFlags.DoNotWrapExceptions, null, null, null),
            Subscription.To(model, name),
            value => (T)toControl(value)!,
            value => toSource(value)
        );
    }

    private static (Func<object?, object?>, Func<object?, object?>)? Conversions(Type source, Type control)
    {
        if (source == control)
            return (value => value, value => value);
        if (source.IsEnum && control == typeof(int))
        {
            // Two names for one value are one option.
            IEnumerable<object> values = Enum.GetValuesAsUnderlyingType(source).Cast<object>().Distinct().Order();
            object[] members = [.. values.Select(value => Enum.ToObject(source, value))];
            return (value => Array.IndexOf(members, value), index => members[Math.Clamp((int)index!, 0, members.Length - 1)]);
        }
        Type number = Nullable.GetUnderlyingType(source) ?? source;
        if (IsNumber(number) && IsNumber(control) && (number == source || control == typeof(double)))
            return (value => ConvertNumber(value ?? double.NaN, control), value => ConvertNumber(value!, number));
        return null;
    }

    private static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    /// <summary>A float goes by way of its text, so that 0.1f stays 0.1.</summary>
    private static object ConvertNumber(object value, Type type) =>
        Convert.ChangeType(
            value is float single && type == typeof(double) ? single.ToString(CultureInfo.InvariantCulture) : value,
            type,
            CultureInfo.InvariantCulture
        );
}
