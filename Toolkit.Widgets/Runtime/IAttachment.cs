namespace Toolkit.Widgets;

/// <summary>Something that lives on a widget and runs only while that is on a screen.</summary>
internal interface IAttachment
{
    /// <summary>Starts on the screen, or stops when it is null. It may be told the same thing twice.</summary>
    void Sync(Screen? screen);
}
