namespace Toolkit.Hosting;

/// <summary>Network traffic.</summary>
/// <param name="Received">Bytes a second that came in.</param>
/// <param name="Sent">Bytes a second that went out.</param>
public readonly record struct NetworkRates(double Received, double Sent);
