namespace Toolkit.Markup;

/// <summary>The address and the keys that several sources and controls share.</summary>
internal sealed class WebService(SourceElement element)
{
    /// <summary>Null when it is missing or bad, which has been reported.</summary>
    private readonly Uri? _start = element.Read<Uri?>("url", WebAddress.Base, null);

    public static ElementInfo Info { get; } =
        new(
            "Service",
            "The address and keys of a web service, for `<Http>` sources and controls to share. It has no value of its own.",
            [
                new AttributeInfo("name", "text", "What `service` and `request` call it.") { IsRequired = true },
                new AttributeInfo("url", "text", "The start of its addresses, with http:// or https://.") { IsRequired = true },
                .. WebAccess.Attributes,
            ]
        )
        {
            Children = [HttpHeader.Info],
        };

    public WebAccess Access { get; } = new(element);

    /// <summary>The same for two that would do the same.</summary>
    public string Definition { get; } = element.Definition;

    /// <exception cref="FormatException">There is no such service.</exception>
    public static WebService Find(IReadOnlyDictionary<string, WebService> services, string name) =>
        services.GetValueOrDefault(name)
        ?? throw new FormatException($"There is no <Service> named {Spelling.Quote(name)}. {Spelling.Suggest(name, services.Keys)}");

    /// <exception cref="FormatException">It is not the rest of an address.</exception>
    public Uri? AddressOf(string rest) => _start is null ? null : WebAddress.Under(_start, rest);
}
