namespace Toolkit.Widgets;

/// <summary>One moment of a change of page.</summary>
/// <param name="From">The page that leaves.</param>
/// <param name="To">The page that arrives.</param>
/// <param name="Size">The room that they share.</param>
/// <param name="Progress">From 0 to 1, evenly in time.</param>
/// <param name="Direction">1 when the new page would come from the right, and -1 from the left.</param>
public readonly record struct TransitionFrame(Widget From, Widget To, Size Size, double Progress, int Direction);

/// <summary>A way for one page to give way to another, for a <see cref="ScreenStack"/> or a <see cref="Carousel"/>.</summary>
public abstract class PageTransition
{
    private static readonly PageTransition Slide = new SlideTransition();
    private static readonly PageTransition Fade = new FadeTransition();
    private static readonly PageTransition Wipe = new WipeTransition();

    /// <summary>How long it takes in real time, up to a minute. The default is a quarter of a second.</summary>
    public TimeSpan Duration
    {
        get;
        init =>
            field =
                value >= TimeSpan.Zero && value <= TimeSpan.FromMinutes(1)
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), $"The duration is {value}. Use zero to a minute.");
    } = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// Shows one moment, by setting the pages' <see cref="Widget.Translation"/>, <see cref="Widget.Opacity"/> or
    /// <see cref="Widget.Clip"/>. Those are put back at the end.
    /// </summary>
    public abstract void Apply(TransitionFrame frame);

    internal static PageTransition? For(Transition transition) =>
        transition switch
        {
            Transition.Slide => Slide,
            Transition.Fade => Fade,
            Transition.Wipe => Wipe,
            _ => null,
        };

    private sealed class SlideTransition : PageTransition
    {
        public override void Apply(TransitionFrame frame)
        {
            int moved = (int)Math.Round(Ease.OutCubic.At(frame.Progress) * frame.Size.Width);
            frame.From.Translation = new Point(-frame.Direction * moved, 0);
            frame.To.Translation = new Point(frame.Direction * (frame.Size.Width - moved), 0);
        }
    }

    private sealed class FadeTransition : PageTransition
    {
        public override void Apply(TransitionFrame frame)
        {
            if (frame.To.Screen?.Levels == 2)
            {
                Wipe.Apply(frame);
                return;
            }
            frame.From.Opacity = 1 - 2 * frame.Progress;
            frame.To.Opacity = 2 * frame.Progress - 1;
        }
    }

    private sealed class WipeTransition : PageTransition
    {
        /// <summary>The unlit band between the pages, which keeps their words and digits from running together.</summary>
        private const int Band = 12;

        public override void Apply(TransitionFrame frame)
        {
            double share = frame.Direction > 0 ? 1 - frame.Progress : frame.Progress;
            int edge = (int)Math.Round(share * (frame.Size.Width + Band));
            Show(frame.Direction > 0 ? frame.From : frame.To, 0, edge - Band);
            Show(frame.Direction > 0 ? frame.To : frame.From, edge, frame.Size.Width);
        }

        private static void Show(Widget page, int left, int right) =>
            page.Clip = new Rect(left - page.Bounds.X, 0, Math.Max(0, right - left), Widget.Unbounded);
    }
}
