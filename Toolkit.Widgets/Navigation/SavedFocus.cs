namespace Toolkit.Widgets;

/// <summary>Where the focus was, from <see cref="Widget.SaveFocus"/>. The default stands for nowhere.</summary>
public readonly struct SavedFocus
{
    internal SavedFocus(FocusMark? mark) => Mark = mark;

    internal FocusMark? Mark { get; }
}

public abstract partial class Widget
{
    /// <summary>Notes where the screen's focus is, for a container that is about to cover a page.</summary>
    protected SavedFocus SaveFocus()
    {
        CheckThread();
        return new SavedFocus(Screen?.Focus.Mark());
    }

    /// <summary>Gives the focus back. If its widget has gone meanwhile, a neighbour gets it.</summary>
    protected void RestoreFocus(SavedFocus saved)
    {
        CheckThread();
        Screen?.Focus.Restore(saved.Mark);
    }

    /// <summary>Moves the focus to the first of its <see cref="FocusTargets"/>, if there is one.</summary>
    protected void EnterFocus()
    {
        CheckThread();
        Screen?.Focus.Enter(this);
    }
}
