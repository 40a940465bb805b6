namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>The screen's built-in words, or the English ones while it is on no screen.</summary>
    protected Words Words => Screen?.Words ?? Words.English;

    /// <summary>Called when it joins a screen, and when that screen's <see cref="Words"/> change. It is then measured and drawn again.</summary>
    protected virtual void OnWordsChanged() { }

    internal void Reword(Screen reporter)
    {
        try
        {
            OnWordsChanged();
        }
        catch (Exception error)
        {
            reporter.Report(error, this);
        }
    }
}
