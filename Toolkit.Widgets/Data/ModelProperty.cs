using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Dynamic;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>Finds a model's property by its name.</summary>
internal static class ModelProperty
{
    /// <summary>What trimming must keep of a model.</summary>
    public const DynamicallyAccessedMemberTypes Members = DynamicallyAccessedMemberTypes.AllProperties;

    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>The error for a name that the model certainly lacks, or null.</summary>
    public static ArgumentException? Check<[DynamicallyAccessedMembers(Members)] T>(T model, string? name)
        where T : class
    {
        // Native AOT keeps the properties of the declared type only, so it cannot tell what a derived one has.
        bool knowable = model.GetType() == typeof(T) || RuntimeFeature.IsDynamicCodeSupported;
        bool dynamic = model is IDynamicMetaObjectProvider or ICustomTypeDescriptor;
        if (!knowable || dynamic || string.IsNullOrEmpty(name) || name.EndsWith(']'))
            return null;
        return Find(model, name) is null ? Missing(model, name) : null;
    }

    /// <summary>The property, which can be read and set.</summary>
    public static PropertyInfo Require<[DynamicallyAccessedMembers(Members)] T>(T model, string name)
        where T : class
    {
        PropertyInfo property = Find(model, name) ?? throw Missing(model, name);
        if (property.CanRead && property.CanWrite)
            return property;
        throw new ArgumentException($"{model.GetType().Name}.{name} needs a getter and a setter. To only show it, use Bind.");
    }

    // An explicit implementation has its interface before its name.
    private static PropertyInfo? Find(object model, string name) =>
        All(model).FirstOrDefault(property => property.Name == name || property.Name.EndsWith($".{name}", StringComparison.Ordinal));

    private static ArgumentException Missing(object model, string name)
    {
        string known = string.Join(", ", All(model).Select(property => property.Name).Distinct().Order(StringComparer.Ordinal));
        return new ArgumentException($"{model.GetType().Name} has no property '{name}'. Use nameof with one of: {known}.");
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The callers' type parameters keep these properties.")]
    private static List<PropertyInfo> All(object model)
    {
        List<PropertyInfo> properties = [];
        for (Type? type = model.GetType(); type is not null; type = type.BaseType)
            properties.AddRange(type.GetProperties(Declared));
        return properties;
    }
}
