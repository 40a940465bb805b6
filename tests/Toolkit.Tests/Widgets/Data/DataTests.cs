using System.ComponentModel;

namespace Toolkit.Tests.Widgets;

public class DataTests
{
    [Fact]
    public void A_binding_applies_the_newest_value_once_and_leaves_no_subscription()
    {
        using var tester = new ScreenTester(OneBit);
        (var value, var model, var seen) = (new Observable<int>(1), new Model(), new List<string>());
        Label label = tester.Root.Add(new Label());
        label.Bind(value, number => seen.Add($"{number}"));
        label.Bind(model, nameof(Model.Name), source => seen.Add(source.Name));
        (value.Value, model.Name) = (2, "b");
        value.Value = 3;
        model.Raise("Other");
        tester.Capture();

        label.RemoveFromParent();
        Assert.False(value.HasSubscribers || model.HasSubscribers);
        value.Value = 4;
        tester.Root.Add(label);
        Assert.Equal(["1", "a", "3", "b", "4", "b"], seen);
    }

    [Fact, Trait(FieldReport, "24 lvgl/lvgl#6469")]
    public async Task Eight_threads_set_a_bound_value_and_touching_a_widget_from_one_fails_at_once()
    {
        var emulator = new Emulator(OledModule.FromName(OneBit));
        var log = new ListLogger();
        await using DisplayApp app = DisplayApp.Create(
            emulator.Module,
            emulator,
            new()
            {
                FrameRate = 1000,
                Care = CarePolicy.Off,
                HandleSignals = false,
                Logger = log,
            }
        );
        var value = new Observable<(long Left, long Right)>((0, 0));
        Label left = new() { Grow = 1 },
            right = new() { Grow = 1 };
        app.Root.Add(new Row { left, right }).Bind(value, pair => (left.Text, right.Text) = ($"{pair.Left}", $"{pair.Right}"));
        int torn = 0;
        app.Display.FrameSent += _ => torn += emulator.Capture().ToAscii().Split('\n').Count(line => line[..64] != line[64..]);
        Task running = app.RunAsync(Cancellation);

        Parallel.For(0, 8, thread =>
        {
            for (long i = 0; i < 20_000; i++)
                value.Value = (i * 8 + thread, i * 8 + thread);
        });
        value.Value = (7, 7);
        WaitUntil(() =>
            app.Screen.FramesDrawn > 0 && emulator.Capture().Lit() == 2 * Draw(9, 10, canvas => canvas.DrawText("7", 0, 0, Font.Normal)).Lit()
        );
        Assert.Contains("Screen.Post", Assert.Throws<InvalidOperationException>(() => left.Text = "x").Message);
        Assert.Throws<InvalidOperationException>(() => app.Root.Add(new Label()));

        var resumed = new TaskCompletionSource<bool>();
        app.Screen.Post(async () =>
        {
            int thread = Environment.CurrentManagedThreadId;
            await Task.Run(() => Thread.Sleep(5));
            resumed.SetResult(thread == Environment.CurrentManagedThreadId);
        });
        Assert.True(await resumed.Task.WaitAsync(Patience, Cancellation));
        await app.DisposeAsync();
        await running;
        Assert.Equal((0, 0), (torn, log.Lines.Count));
    }

    [Fact, Trait(FieldReport, "39 pi-hole/FTL#1512")]
    public void A_source_that_throws_or_hangs_makes_only_its_own_widget_stale()
    {
        using var tester = new ScreenTester(OneBit) { ThrowErrors = false };
        List<Exception> errors = [];
        tester.Screen.Error += error => errors.Add(error.Exception);
        (Label throwing, Label hanging, Label healthy) = (tester.Root.Add(new Label()), tester.Root.Add(new Label()), tester.Root.Add(new Label()));
        (bool broken, int reads, int hung) = (false, 0, 0);
        throwing.Poll(Seconds(1), () => broken ? throw new IOException("token needed") : "ok", text => throwing.Text = text);
        hanging.Poll(
            Seconds(1),
            _ => broken && ++hung < 3 ? new TaskCompletionSource<string>().Task : Task.FromResult("ok"),
            text => hanging.Text = text,
            Seconds(2)
        );
        healthy.Poll(Seconds(1), () => ++reads, count => healthy.SetText($"{count}"));
        tester.Advance(Seconds(0.5));
        string fresh = tester.Capture().ToAscii()[..(129 * 20)];

        broken = true;
        tester.Advance(Seconds(4));
        Assert.Equal((true, true, false, "5"), (throwing.IsStale, hanging.IsStale, healthy.IsStale, healthy.Text));
        Assert.NotEqual(fresh, tester.Capture().ToAscii()[..(129 * 20)]);
        Assert.Equal([typeof(IOException), typeof(TimeoutException)], errors.Select(error => error.GetType()));

        broken = false;
        tester.Advance(Seconds(3));
        Assert.Equal(fresh, tester.Capture().ToAscii()[..(129 * 20)]);
    }

    [Fact]
    public void An_async_read_is_awaited_and_its_failure_names_the_widget()
    {
        using var tester = new ScreenTester(OneBit) { ThrowErrors = false };
        (Label label, bool broken, Widget? blamed) = (tester.Root.Add(new Label()), false, null);
        tester.Screen.Error += error => blamed = error.Widget;
        label.Poll(
            Seconds(1),
            async () => await (broken ? Task.FromException<int>(new IOException("crc")) : Task.FromResult(5)),
            value => label.Text = $"{value}"
        );
        tester.Advance(Seconds(0.5));
        broken = true;
        tester.Advance(Seconds(1));
        Assert.Equal(("5", true, label), (label.Text, label.IsStale, blamed));
    }

    [Fact]
    public void Async_scheduled_runs_do_not_overlap_and_go_on_after_a_failure()
    {
        using var tester = new ScreenTester(OneBit) { ThrowErrors = false };
        (var slow, int runs, Widget? blamed) = (new TaskCompletionSource(), 0, null);
        tester.Screen.Error += error => blamed = error.Widget;
        tester.Root.Schedule.Every(Seconds(1), () => ++runs == 1 ? slow.Task : Task.CompletedTask);
        tester.Advance(Seconds(5.5));
        Assert.Equal(1, runs);
        slow.SetException(new IOException("crc"));
        tester.Advance(Seconds(2));
        Assert.Equal((3, tester.Root), (runs, blamed));
    }

    [Fact]
    public void Formatting_into_a_label_gives_what_a_string_would()
    {
        (var label, var random) = (new Label(), new Random(1));
        foreach (
            double value in Enumerable
                .Range(0, 20_000)
                .Select(i => i % 2 == 0 ? random.Next(-50, 5000) / 200.0 : Math.Pow(10, random.NextDouble() * 16 - 4))
                .Append(double.NaN)
                .Append(-0.0)
        )
        {
            label.SetText($"{value:F0} {value:F1} {value:F2} {value:0} {value:0.0} {value:0.00} [{value,9:F1}] {(int)value:X} {"text"}");
            Assert.Equal($"{value:F0} {value:F1} {value:F2} {value:0} {value:0.0} {value:0.00} [{value,9:F1}] {(int)value:X} text", label.Text);
        }
    }

    private sealed class Model : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        public bool HasSubscribers => PropertyChanged is not null;

        public string Name
        {
            get;
            set
            {
                field = value;
                Raise(nameof(Name));
            }
        } = "a";

        public void Raise(string property) => PropertyChanged?.Invoke(this, new(property));
    }
}
