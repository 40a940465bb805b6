namespace Toolkit.Markup;

/// <summary>The user and password with which a source signs in.</summary>
internal sealed class Login(string user, Secret? password)
{
    public static IReadOnlyList<AttributeInfo> Attributes { get; } =
    [
        new("user", "text", "The user to sign in as."),
        new("password-env", "text", "The environment variable that holds the password."),
        new("password-file", "path", "The file that holds the password."),
    ];

    public string User => user;

    /// <summary>Null when the element names no user.</summary>
    public static Login? From(SourceElement element, TimeSpan timeout)
    {
        Secret? password = Secret.From(element, "password-env", "password-file", timeout);
        if (element.Text("user") is { } user)
            return new Login(user, password);
        if (password is not null)
            element.Error("user", "A password needs a user. Add user=\"NAME\".");
        return null;
    }

    public async Task<string?> PasswordAsync(TimeProvider clock, CancellationToken cancellation) =>
        password is null ? null : await password.ReadAsync(clock, cancellation).ConfigureAwait(false);
}
