using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Toolkit.Tests.Markup;

internal static class Certificates
{
    /// <summary>Writes ca.pem, server.pem and server.key for an address, and stranger.pem, an authority that signed nothing.</summary>
    public static void Write(Scratch folder, string address = "127.0.0.1")
    {
        using X509Certificate2 authority = Authority("CN=Test authority");
        using X509Certificate2 stranger = Authority("CN=Another authority");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Test server", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 server = request.Create(authority, authority.NotBefore, authority.NotAfter, [1]);
        folder.Write("ca.pem", authority.ExportCertificatePem());
        folder.Write("stranger.pem", stranger.ExportCertificatePem());
        folder.Write("server.pem", server.ExportCertificatePem());
        folder.Write("server.key", key.ExportPkcs8PrivateKeyPem());
    }

    private static X509Certificate2 Authority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(name, key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}
