using System.Diagnostics;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public sealed class MqttSourceTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_topic_gives_its_retained_message_and_then_each_new_one()
    {
        using var broker = new Mosquitto(_folder);
        await using RunningSource sender = Connect(broker.Port, "");
        await SendAsync(sender, "home/heat", """{"degrees": 21.5}""", retain: true);
        await using RunningSource source = Connect(broker.Port, "topic='home/heat' expires='1m'");
        Assert.Equal(21.5, (await source.ValueAsync())["degrees"]);
        await SendAsync(sender, "home/heat", new string('x', SourceLimits.Bytes + 1));
        Assert.Contains("limit of 1 MB", await source.FailureAsync());
        await SendAsync(sender, "home/heat", "Küche {x} $(id)");
        Assert.Equal("Küche {x} $(id)", await source.ValueAsync());
        source.Elapse(60);
        Assert.Contains("Nothing has come for 60 s", await source.FailureAsync());
    }

    [Fact]
    public async Task A_wildcard_gives_a_record_of_the_topics_that_match()
    {
        using var broker = new Mosquitto(_folder);
        await using RunningSource source = Connect(broker.Port, "topic='home/#'");
        Assert.Equal("loft: 18", await AfterAsync("home/loft", "18"));
        Assert.Equal("hall/door: open, loft: 18", await AfterAsync("home/hall/door", "open"));
        Assert.Equal("hall/door: open", await AfterAsync("home/loft", ""));

        async Task<string> AfterAsync(string topic, string payload)
        {
            await SendAsync(source, topic, payload);
            return $"{await source.ValueAsync()}";
        }
    }

    [Fact]
    public void A_button_publishes_and_a_label_shows_what_comes_back()
    {
        using var broker = new Mosquitto(_folder);
        using var shown = new Shown(
            $$"""
            <Mqtt name="lamp" host="127.0.0.1" port="{{broker.Port}}" topic="lamp" />
            <Button text="On" publish="lamp" topic="lamp" payload="{data}" />
            <Label name="state" text="{lamp}" />
            """,
            data: "<b>{on}</b>"
        );
        shown.Tester.Press(InputKey.Submit);
        shown.Until(() => shown.Get<Label>("state").Text == "<b>{on}</b>");
    }

    [Fact]
    public void Topics_past_the_limit_are_left_out_and_known_ones_still_change()
    {
        var topics = new MqttTopics("home/#", TextFormat.Auto);
        topics.Take("home", "1"u8);
        for (int i = 1; i < MqttTopics.MostTopics; i++)
            topics.Take($"home/{i}", "1"u8);
        Assert.Contains("1000 topics", Assert.Throws<IOException>(() => topics.Take("home/more", "1"u8)).Message);
        Assert.Equal(2, topics.Take("home/7", "2"u8)["7"]);
    }

    [Fact]
    public async Task It_connects_again_with_growing_pauses_and_queues_nothing_meanwhile()
    {
        using var broker = new Mosquitto(_folder);
        await using RunningSource source = Connect(broker.Port, "topic='lamp'");
        await SendAsync(source, "lamp", "on");
        Assert.Equal("on", await source.ValueAsync());
        broker.Dispose();
        Assert.Contains("was lost", await source.FailureAsync());
        Assert.Contains("Nothing was sent", (await Assert.ThrowsAsync<IOException>(() => SendAsync(source, "lamp", "off"))).Message);
        source.Elapse(1);
        Assert.Contains("refused the connection", await source.FailureAsync());
        broker.Start();
        await using RunningSource sender = Connect(broker.Port, "");
        await SendAsync(sender, "lamp", "dim", retain: true);
        source.Elapse(2);
        Assert.Equal("dim", await source.ValueAsync());
    }

    [Fact]
    public async Task It_signs_in_over_TLS_and_reports_what_the_broker_refuses()
    {
        Mosquitto.Require();
        Certificates.Write(_folder);
        using (Process hash = Process.Start("mosquitto_passwd", ["-c", "-b", _folder["users"], "panel", "open sesame"]))
            await hash.WaitForExitAsync(Cancellation);
        string rights = _folder.Write("rights", "user panel\ntopic readwrite lamp\n");
        using var broker = new Mosquitto(
            _folder,
            $"certfile {_folder["server.pem"]}\nkeyfile {_folder["server.key"]}\npassword_file {_folder["users"]}\nacl_file {rights}"
        );

        await using RunningSource untrusting = Connect(broker.Port, "tls='true'");
        Assert.Contains("not trusted", await untrusting.FailureAsync());
        await using RunningSource plain = Connect(broker.Port, "");
        Assert.Contains("whether it wants TLS", await plain.FailureAsync());

        _folder.Write("password", "hunter2\n");
        await using RunningSource source = Connect(broker.Port, "topic='lamp' ca='ca.pem' user='panel' password-file='password'");
        Assert.Equal($"127.0.0.1:{broker.Port} refused the login. Check the user and the password.", await source.FailureAsync());
        _folder.Write("password", "open sesame\n");
        source.Elapse(1);
        Assert.Equal(default, await source.ValueAsync());
        await SendAsync(source, "lamp", "on");
        Assert.Equal("on", await source.ValueAsync());
        Assert.Contains("NotAuthorized", (await Assert.ThrowsAsync<IOException>(() => SendAsync(source, "door", "open"))).Message);
    }

    [Fact]
    public async Task A_broker_that_says_nothing_is_late()
    {
        using var server = new ScriptedServer(stream => stream.CopyToAsync(Stream.Null));
        await using RunningSource source = Connect(server.Port, "");
        source.Elapse(50);
        Assert.Contains("took more than 50 s", await source.FailureAsync());
    }

    [Fact]
    public async Task A_broker_of_version_3_is_spoken_to_in_that_version()
    {
        // MQTT 3.1.1, sections 3.1.2.2, 3.2 and 3.3. Level 4 is that version, and return code 1 refuses any other.
        const int LevelAt = 8;
        using var server = new ScriptedServer(async stream =>
        {
            byte[] packet = new byte[200];
            await stream.ReadAtLeastAsync(packet, LevelAt + 1);
            bool known = packet[LevelAt] == 4;
            await stream.WriteAsync((byte[])[0x20, 2, 0, known ? (byte)0 : (byte)1]);
            if (!known)
                return;
            await stream.ReadAtLeastAsync(packet, 4);
            byte[] subscribed = [0x90, 3, packet[2], packet[3], 0];
            await stream.WriteAsync((byte[])[.. subscribed, 0x30, 4, 0, 1, .. "t7"u8]);
            await stream.CopyToAsync(Stream.Null);
        });
        await using RunningSource source = Connect(server.Port, "topic='t'");
        Assert.Equal(7, await source.ValueAsync());
    }

    private static Task SendAsync(RunningSource source, string topic, string payload, bool retain = false) =>
        ((IMessageSender)source.Source).SendAsync(topic, payload, retain, Cancellation).WaitAsync(Patience);

    private RunningSource Connect(int port, string attributes) =>
        new($"<Mqtt host='127.0.0.1' port='{port}' timeout='50s' {attributes}/>", _folder);
}
