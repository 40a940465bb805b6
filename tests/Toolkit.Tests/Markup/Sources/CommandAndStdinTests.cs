using System.IO.Pipelines;
using System.Text;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public sealed class CommandAndStdinTests : IDisposable
{
    /// <summary>A plain child, one whose parent has ended, and one in a group of its own.</summary>
    private const string Family =
        "sleep 90 &amp; echo $! > a; (sleep 90 &amp; echo $! > b); setsid sleep 90 &amp; echo $! > c; touch ready; wait";

    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_command_runs_in_the_files_folder_with_no_input()
    {
        _folder.Write("reply", """{ "n": 7 }""");
        await using RunningSource source = Command("cat; cat reply; echo noise >&amp;2");
        Assert.Equal(7, (await source.ValueAsync())["n"]);
        File.Delete(_folder["reply"]);
        source.Elapse(60);
        Assert.Equal("", await source.ValueAsync());
    }

    [Theory]
    [InlineData(@"seq 99999 >&amp;2; printf &quot;\033[1mno disk\n&quot; >&amp;2; exit 3", "status 3: ?[1mno disk")]
    [InlineData("no-such-program", "status 127")]
    [InlineData("yes", "limit of 1 MB")]
    public async Task A_command_that_fails_gives_its_cause(string line, string cause)
    {
        await using RunningSource source = Command(line);
        Assert.Contains(cause, await source.FailureAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_command_that_is_late_or_stopped_is_killed_with_its_children(bool late)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This reads /proc.");
        await using (RunningSource source = Command(Family))
        {
            WaitUntil(() => File.Exists(_folder["ready"]));
            Assert.All("abc", child => Assert.True(Lives(child)));
            if (late)
            {
                source.Elapse(3);
                Assert.Contains("killed, since it took more than 3 s", await source.FailureAsync());
            }
        }
        WaitUntil(() => !"abc".Any(Lives));
    }

    [Fact]
    public async Task A_value_in_the_environment_is_never_run()
    {
        const string Value = "$(touch a) `touch b`; touch c \"' {x}\n\u001b[0m";
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs /bin/sh.");
        var command = new ShellCommand("printf %s \"$VALUE\"", _folder.Folder, Patience, new Dictionary<string, string> { ["VALUE"] = Value });
        Assert.Equal(Value, await Shell.RunAsync(command, new VirtualClock(), Cancellation));
        Assert.Empty(Directory.GetFiles(_folder.Folder));
    }

    [Fact]
    public async Task Standard_input_gives_a_value_a_line_and_outlives_a_reload()
    {
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: 0));
        var feed = new LineFeed(() => pipe.Reader.AsStream());
        await using (var first = new RunningSource("<Stdin/>", _folder, element => new StdinSource(element, feed)))
        {
            await WriteAsync("\uFEFF{\"n\": 1}\r\n\n" + new string('x', SourceLimits.Bytes + 9) + "\nhé\n");
            Assert.Equal(1, (await first.ValueAsync())["n"]);
            Assert.Contains("limit of 1 MB", await first.FailureAsync());
            Assert.Equal("hé", await first.ValueAsync());
        }
        await using var second = new RunningSource("<Stdin expires='30s'/>", _folder, element => new StdinSource(element, feed));
        Assert.Equal("hé", await second.ValueAsync());
        second.Elapse(30);
        Assert.Contains("Nothing has come for 30 s", await second.FailureAsync());
        await WriteAsync("42");
        await pipe.Writer.CompleteAsync();
        Assert.Equal(42, await second.ValueAsync());

        async Task WriteAsync(string text) => await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(text), Cancellation);
    }

    [Fact]
    public async Task Standard_input_with_no_line_is_a_failure()
    {
        await using var source = new RunningSource("<Stdin/>", _folder, element => new StdinSource(element, new LineFeed(() => Stream.Null)));
        Assert.Contains("Pipe a program", await source.FailureAsync());
    }

    private RunningSource Command(string line)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs /bin/sh.");
        return new RunningSource($"<Command run='{line}' every='1m' timeout='3s'/>", _folder);
    }

    private bool Lives(char child)
    {
        string process = File.ReadAllText(_folder[$"{child}"]).Trim();
        try
        {
            // An orphan stays a zombie where nothing collects it, as in a container.
            return !File.ReadAllText($"/proc/{process}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
