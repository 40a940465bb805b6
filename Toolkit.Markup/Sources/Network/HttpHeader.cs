namespace Toolkit.Markup;

/// <summary>A header that an <see cref="HttpSource"/> sends. No message holds its value.</summary>
internal sealed class HttpHeader
{
    private readonly string _prefix;
    private readonly string? _value;
    private readonly Secret? _secret;

    public HttpHeader(SourceElement element, TimeSpan timeout)
    {
        Name = element.Text("name") ?? "";
        _prefix = element.Text("prefix") ?? "";
        _value = element.Text("value");
        _secret = Secret.From(element, "env", "file", timeout);

        // A token, in RFC 9110 section 5.6.2.
        if (!Name.All(letter => char.IsAsciiLetterOrDigit(letter) || "!#$%&'*+-.^_`|~".Contains(letter)))
            element.Error("name", "A header's name has no spaces or colons. Write one such as X-Api-Key.");
        if ((_value is null) == (_secret is null))
            element.Error("value", "<Header> takes just one of value, env and file.");
    }

    public static ElementInfo Info { get; } =
        new(
            "Header",
            "A header to send with each request.",
            new AttributeInfo("name", "text", "Its name.") { IsRequired = true },
            new AttributeInfo("value", "text", "Its value, when that is no secret."),
            new AttributeInfo("env", "text", "The environment variable that holds its value."),
            new AttributeInfo("file", "path", "The file that holds its value."),
            new AttributeInfo("prefix", "text", "A word to send before the value, such as Bearer.")
        );

    public string Name { get; }

    public async Task<string> ValueAsync(TimeProvider clock, CancellationToken cancellation)
    {
        string value = _value ?? await _secret!.ReadAsync(clock, cancellation).ConfigureAwait(false);
        string whole = $"{_prefix.Trim()} {value.Trim()}".Trim();
        return whole.All(letter => letter is '\t' or (>= ' ' and <= '~'))
            ? whole
            : throw new IOException($"The value for the header {Name} is not one line of ASCII. Check where it is kept.");
    }
}
