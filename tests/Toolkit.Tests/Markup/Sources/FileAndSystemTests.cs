using System.Text;
using Gallery.Scenes;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public sealed class FileAndSystemTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_file_is_read_at_each_interval_and_may_come_late()
    {
        await using var source = new RunningSource("<File path='heat' every='5s'/>", _folder);
        Assert.Contains($"There is no file {_folder["heat"]}", await source.FailureAsync());
        _folder.Write("heat", "48000\n");
        source.Elapse(5);
        Assert.Equal(48000, await source.ValueAsync());
        File.Move(_folder.Write("new", " {system.host} <b> $(id)\n"), _folder["heat"], overwrite: true);
        source.Elapse(5);
        Assert.Equal("{system.host} <b> $(id)", await source.ValueAsync());
    }

    [Fact]
    public async Task A_failure_is_tried_again_before_a_long_interval_is_over()
    {
        await using var source = new RunningSource("<File path='late' every='1h' timeout='3s'/>", _folder);
        foreach (int pause in (int[])[10, 20, 40])
        {
            await source.FailureAsync();
            if (pause == 40)
                _folder.Write("late", "1");
            source.Elapse(pause);
        }
        await source.ValueAsync();
        source.Elapse(3600);
        await source.ValueAsync();
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public async Task A_file_is_decoded_by_its_mark(string encoding)
    {
        File.WriteAllText(_folder["data"], "{\r\n\"room\": \"Küche\"\r\n}\r\n\0", Encoding.GetEncoding(encoding));
        await using var source = new RunningSource("<File path='data'/>", _folder);
        Assert.Equal("Küche", (await source.ValueAsync())["room"]);
    }

    [Theory]
    [InlineData('x', SourceLimits.Bytes + 1, "limit of 1 MB")]
    [InlineData('[', 100, "nests more than 64")]
    public async Task A_file_past_a_limit_is_refused(char letter, int count, string cause)
    {
        _folder.Write("data", new string(letter, count));
        await using var source = new RunningSource("<File path='data'/>", _folder);
        Assert.Contains(cause, await source.FailureAsync());
    }

    [Fact]
    public async Task A_read_that_hangs_is_late_and_no_other_starts_beside_it()
    {
        var clock = new VirtualClock();
        var read = new BlockingRead<int>("The share", Seconds(3));
        using var stuck = new ManualResetEventSlim();
        int started = 0;
        for (int i = 0; i < 3; i++)
        {
            Task<int> late = read.RunAsync(Hang, clock, Cancellation);
            clock.Advance(Seconds(3));
            Assert.Contains("The share took more than 3 s", (await Assert.ThrowsAsync<IOException>(() => late)).Message);
        }
        Task<int> freed = read.RunAsync(Hang, clock, Cancellation);
        stuck.Set();
        Assert.Equal(1, await freed);
        Assert.Equal(2, await read.RunAsync(Hang, clock, Cancellation));

        int Hang()
        {
            int number = Interlocked.Increment(ref started);
            stuck.Wait(Cancellation);
            return number;
        }
    }

    [Fact]
    public async Task System_gives_the_members_that_the_manual_lists()
    {
        await using var source = new RunningSource("<System/>", _folder, element => new SystemSource(element, new SampleMachine(() => 0)));
        DataValue system = await source.ValueAsync();
        Assert.Equal("sample-nas", system["host"]);
        Assert.Equal("192.0.2.17", system["address"]);
        Assert.Equal(DataValue.List("192.0.2.17"), system["addresses"]);
        Assert.Equal(40, system["cpu"].ToNumber(), 6);
        Assert.Equal(52, system["temperature"]);
        Assert.Equal(60, system["memory"]["percent"].ToNumber(), 6);
        Assert.Equal(1 << 30, system["swap"]["total"]);
        Assert.Equal("/", system["disks"].Items[0]["path"]);
        Assert.Equal(20L << 30, system["disks"].Items[0]["free"]);
        Assert.Equal(3.9e6, system["network"]["received"].ToNumber(), 1);
        Assert.Equal(295 * 3600, system["uptime"]);
    }

    [Fact]
    public async Task System_reads_only_what_is_shown_and_a_missing_sensor_is_null()
    {
        _folder.Write("proc/stat", "cpu 100 0 0 100 0 0 0 0 0 0\n");
        await using var source = new RunningSource(
            "<System/>",
            _folder,
            element => new SystemSource(element, new ThisMachine(_folder.Folder)),
            wanted: ["cpu", "temperature"]
        );
        Assert.Equal("cpu: 50, temperature: --", $"{await source.ValueAsync()}");
        _folder.Write("proc/stat", "cpu 125 0 0 175 0 0 0 0 0 0\n");
        source.Elapse(2);
        Assert.Equal(25, (await source.ValueAsync())["cpu"]);
    }

    [Theory]
    [InlineData("<File path='a' every='0s'/>", "from 10ms to 31 days")]
    [InlineData("<Stdin expires='soon'/>", "such as 500ms")]
    [InlineData("<Http url='ftp://127.0.0.1/?key=hunter2'/>", "not a web address")]
    [InlineData("<Http url='http://me:hunter2@127.0.0.1/'/>", "password-env")]
    [InlineData("<Http url='http://127.0.0.1/'><Header name='Key'/></Http>", "one of value, env and file")]
    [InlineData("<Http url='http://127.0.0.1/'><Header name='Key:' value='1'/></Http>", "no spaces or colons")]
    [InlineData("<Http url='http://127.0.0.1/'><Header name='Key' env='hunter2!'/></Http>", "name of an environment variable")]
    [InlineData("<Mqtt host='mqtt://me:hunter2@127.0.0.1'/>", "only a name or an address")]
    [InlineData("<Mqtt host='127.0.0.1' topic='a/#/b'/>", "home/+/heat")]
    [InlineData("<Mqtt host='127.0.0.1' topic='a+'/>", "home/+/heat")]
    [InlineData("<Mqtt host='127.0.0.1' password-file='p'/>", "needs a user")]
    [InlineData("<Mqtt host='127.0.0.1' tls='false' ca='c'/>", "only with TLS")]
    public void A_bad_declaration_is_an_error_that_repeats_no_secret(string xml, string advice)
    {
        string error = RunningSource.ErrorOf(xml);
        Assert.Contains(advice, error);
        Assert.DoesNotContain("hunter2", error);
    }
}
