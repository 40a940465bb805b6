namespace Toolkit.Devices;

/// <summary>Finds a built-in module from a name as people write it.</summary>
internal static class ModuleNames
{
    /// <summary>As long as a controller's name, so that a wrong size is answered with that controller's sizes.</summary>
    private const int StemLength = 6;

    public static OledModule Find(string name)
    {
        IReadOnlyList<OledModule> all = ModuleCatalog.All;
        string key = Key(name);
        if (all.FirstOrDefault(module => Key(module.Name) == key) is { } exact)
            return exact;

        OledModule[] candidates = [.. all.Where(module => ShortForms(module.Name).Contains(key))];
        if (candidates is [var only])
            return only;
        if (candidates.Length > 1)
            throw new ArgumentException($"'{name}' fits more than one module. Use one of: {string.Join(", ", candidates.AsEnumerable())}.");

        OledModule[] near = [.. all.Where(module => Key(module.Name).AsSpan().CommonPrefixLength(key) >= StemLength)];
        throw new ArgumentException($"Unknown module '{name}'. Use one of: {string.Join(", ", near.Length > 0 ? near : all)}.");
    }

    /// <summary>The name up to each hyphen, and up to the end of each number.</summary>
    private static IEnumerable<string> ShortForms(string name) =>
        Enumerable
            .Range(1, name.Length - 1)
            .Where(end => name[end] == '-' || (char.IsDigit(name[end - 1]) && char.IsLetter(name[end])))
            .Select(end => Key(name[..end]));

    private static string Key(string name) => string.Concat(name.Replace('×', 'x').Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
