namespace Toolkit.Core;

/// <summary>A daily span of local time, which may cross midnight.</summary>
/// <param name="From">When the panel turns off.</param>
/// <param name="Until">When it turns on again.</param>
public readonly record struct QuietHours(TimeOnly From, TimeOnly Until);
