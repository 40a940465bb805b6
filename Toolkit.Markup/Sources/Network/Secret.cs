namespace Toolkit.Markup;

/// <summary>A password or key, kept outside the screen file. It is read at each use, so it can be changed meanwhile.</summary>
internal sealed class Secret
{
    private readonly string? _variable;
    private readonly string? _path;
    private readonly BlockingRead<string> _file;

    private Secret(string? variable, string? path, TimeSpan timeout)
    {
        _variable = variable;
        _path = path;
        _file = new BlockingRead<string>($"Reading {path}", timeout);
    }

    /// <summary>The secret that one of two attributes names, or null with neither.</summary>
    public static Secret? From(SourceElement element, string variableAttribute, string fileAttribute, TimeSpan timeout)
    {
        string? variable = element.Text(variableAttribute);
        string? path = element.FilePath(fileAttribute);
        if (variable is not null && path is not null)
            element.Error(fileAttribute, $"Give {variableAttribute} or {fileAttribute}, and not both.");

        // The value is left out of the message, since the likely mistake is to put the secret itself here.
        if (variable is not null && !IsName(variable))
            element.Error(variableAttribute, $"{variableAttribute} takes the name of an environment variable, such as API_KEY.");
        return variable is null && path is null ? null : new Secret(variable, path, timeout);
    }

    /// <exception cref="IOException">It is missing or empty.</exception>
    public async Task<string> ReadAsync(TimeProvider clock, CancellationToken cancellation)
    {
        string? text = _path is null
            ? Environment.GetEnvironmentVariable(_variable!)
            : await _file.RunAsync(() => SourceText.ReadFile(_path), clock, cancellation).ConfigureAwait(false);
        if (text?.Trim('\r', '\n') is { Length: > 0 } secret)
            return secret;
        throw new IOException(
            _path is null
                ? $"The environment variable {_variable} is not set. Set it, and start the program again."
                : $"{_path} is empty. Put the secret in it."
        );
    }

    private static bool IsName(string text) =>
        text is [not (>= '0' and <= '9'), ..] && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
}
