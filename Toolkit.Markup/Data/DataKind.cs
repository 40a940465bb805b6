namespace Toolkit.Markup;

/// <summary>What a <see cref="DataValue"/> holds.</summary>
public enum DataKind
{
    /// <summary>Nothing: JSON's null, a missing member, or a source that has not answered yet.</summary>
    Null,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>A finite number.</summary>
    Number,

    /// <summary>Text.</summary>
    Text,

    /// <summary>A moment in time.</summary>
    Date,

    /// <summary>Items in order.</summary>
    List,

    /// <summary>Named members, as in a JSON object.</summary>
    Record,
}
