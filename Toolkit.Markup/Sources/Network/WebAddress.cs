namespace Toolkit.Markup;

/// <summary>Reads addresses. Each mistake throws a <see cref="FormatException"/> that does not quote one, since it can hold a key.</summary>
internal static class WebAddress
{
    public static Uri Whole(string text)
    {
        if (!Uri.TryCreate(text.Trim(), UriKind.Absolute, out Uri? url) || url.Scheme is not ("http" or "https"))
            throw new FormatException("This is not a web address. Write one such as http://127.0.0.1:8080/status.");
        return url.UserInfo.Length == 0
            ? url
            : throw new FormatException("A login does not belong in the address. Use user, with password-env or password-file.");
    }

    /// <summary>Where a service's addresses start. It is a folder, with or without its last slash.</summary>
    public static Uri Base(string text)
    {
        Uri url = Whole(text);
        return url is { Query: "", Fragment: "" }
            ? new Uri($"{url.AbsoluteUri.TrimEnd('/')}/")
            : throw new FormatException("A service's address cannot have a ? or #. Put that part in each 'url' that uses it.");
    }

    /// <summary>It is joined on as text, so it can never lead to another server with the service's key.</summary>
    public static Uri Under(Uri start, string text) =>
        text.Split('?')[0].Contains("://", StringComparison.Ordinal)
            ? throw new FormatException("The service gives the start of the address. Write only the rest, such as system/status.")
            : Whole(start.AbsoluteUri + text.Trim().TrimStart('/'));
}
