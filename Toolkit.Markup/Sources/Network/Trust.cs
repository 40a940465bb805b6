using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Toolkit.Markup;

/// <summary>Judges a server's certificate, by the system's authorities or by those in one file.</summary>
internal sealed class Trust(SourceElement element)
{
    /// <summary>id-kp-serverAuth, in RFC 5280 section 4.2.1.12.</summary>
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    private readonly string? _path = element.FilePath(Info.Name);

    public static AttributeInfo Info { get; } =
        new("ca", "path", "A PEM file with your own authority's certificate, or the server's, to trust in place of the system's.");

    public bool HasFile => _path is not null;

    /// <summary>Why the last certificate was refused, or null if it was not.</summary>
    public string? Refusal { get; private set; }

    public bool Accepts(X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        try
        {
            Refusal = certificate is X509Certificate2 offered ? Judge(offered, chain, errors) : "It gave no certificate.";
        }
        catch (Exception error) when (error is IOException or CryptographicException)
        {
            Refusal = $"The file that 'ca' names cannot be used. {error.Message}";
        }
        return Refusal is null;
    }

    private static string? Verdict(bool signed, X509Chain? chain, SslPolicyErrors errors)
    {
        if (chain?.ChainStatus.Any(status => status.Status.HasFlag(X509ChainStatusFlags.NotTimeValid)) == true)
            return "Its certificate has expired, or is not valid yet. Check it, and this machine's clock.";
        if (!signed)
            return "Its certificate is not trusted. Name its authority's certificate with ca=\"FILE\".";
        return errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch)
            ? "Its certificate is for another name. Use the name that is in it."
            : null;
    }

    private string? Judge(X509Certificate2 offered, X509Chain? chain, SslPolicyErrors errors)
    {
        if (_path is null)
            return Verdict((errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None, chain, errors);

        using var own = new X509Chain();
        X509Certificate2Collection trusted = own.ChainPolicy.CustomTrustStore;
        trusted.ImportFromPem(SourceText.ReadFile(_path));
        if (trusted.Count == 0)
            return $"{_path} holds no certificate. Save one in it, in PEM form.";

        // A device's own certificate seldom has the name by which it is reached, and this very one is vouched for.
        if (trusted.Any(known => known.RawDataMemory.Span.SequenceEqual(offered.RawDataMemory.Span)))
            return null;
        own.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        own.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        own.ChainPolicy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
        own.ChainPolicy.ExtraStore.AddRange(chain?.ChainPolicy.ExtraStore ?? []);
        return Verdict(own.Build(offered), own, errors);
    }
}
