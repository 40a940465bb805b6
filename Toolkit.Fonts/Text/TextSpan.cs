using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A piece of rich text: some words with a look of their own, or an icon. Nothing in its text is markup.</summary>
public readonly record struct TextSpan
{
    /// <summary>Creates a span of text.</summary>
    public TextSpan(string? text) => Text = text;

    /// <summary>Creates a span that shows an icon in the text's gray.</summary>
    public TextSpan(Sprite icon) => Icon = icon ?? throw new ArgumentNullException(nameof(icon));

    /// <summary>The text, or null for an icon.</summary>
    public string? Text { get; }

    /// <summary>The icon, or null for text.</summary>
    public Sprite? Icon { get; }

    /// <summary>Whether it is bold. A font whose family has no bold is thickened by a pixel.</summary>
    public bool Bold { get; init; }

    /// <summary>Whether it is cut out of a lit box.</summary>
    public bool Inverse { get; init; }

    /// <summary>Its gray, in place of the label's. A 1-bit panel ignores this, since dithered text cannot be read.</summary>
    public byte? Gray { get; init; }

    /// <summary>Its font, in place of the label's. All spans share one baseline.</summary>
    public Font? Font { get; init; }

    /// <summary>A span of text with no look of its own.</summary>
    public static implicit operator TextSpan(string? text) => new(text);

    /// <summary>A span that shows an icon.</summary>
    public static implicit operator TextSpan(Sprite icon) => new(icon);
}
