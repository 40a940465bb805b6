using System.Buffers;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Protocol;

namespace Toolkit.Markup;

/// <summary>Stays connected to a broker, gives a topic's messages, and sends those of controls.</summary>
internal sealed class MqttSource(SourceElement element) : Source, IMessageSender
{
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRetry = TimeSpan.FromSeconds(30);

    private readonly Lock _gate = new();
    private readonly MqttBroker _broker = new(element);
    private readonly string? _filter = element.Read<string?>("topic", MqttTopics.CheckFilter, null);
    private readonly TimeSpan? _life = Expiry.Life(element);
    private readonly TextFormat _format = TextFormat.Of(element);
    private readonly TaskCompletionSource _firstTry = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile IMqttClient? _connected;

    /// <summary>Null until the first message.</summary>
    private MqttTopics? _topics;

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "Mqtt",
                "A source that gives the messages of an MQTT topic. Controls can publish through it.",
                [
                    new AttributeInfo("topic", "text", "The topic. With + or #, the value is a record with a member for each match."),
                    TextFormat.Info,
                    .. MqttBroker.Attributes,
                    Expiry.Info,
                ]
            ),
            element => new MqttSource(element)
        );

    public override async Task RunAsync(ISourceOutput output, CancellationToken cancellation)
    {
        using var expiry = new Expiry(output, _life);
        TimeSpan retry = FirstRetry;
        for (bool again = false; ; again = true)
        {
            long start = output.Clock.GetTimestamp();
            string cause = await ListenAsync(output, expiry, again, cancellation).ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
            output.Fail(cause);

            // Only a connection that lasted resets the pause, or a broker that drops each one would be hammered.
            if (output.Clock.GetElapsedTime(start) > LongestRetry + _broker.Timeout)
                retry = FirstRetry;
            await Task.Delay(retry, output.Clock, cancellation).ConfigureAwait(false);
            retry = retry * 2 < LongestRetry ? retry * 2 : LongestRetry;
        }
    }

    /// <summary>Nothing is queued, since a press that takes effect an hour later would surprise.</summary>
    public async Task SendAsync(string topic, string payload, bool retain, CancellationToken cancellation)
    {
        await _firstTry.Task.WaitAsync(cancellation).ConfigureAwait(false);
        IMqttClient client = _connected ?? throw new IOException($"Nothing was sent, since {_broker.Name} is not connected.");
        try
        {
            MqttApplicationMessage message = new MqttApplicationMessageBuilder()
                .WithTopic(topic)
                .WithPayload(payload)
                .WithRetainFlag(retain)
                .WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
                .Build();
            MqttClientPublishResult result = await client.PublishAsync(message, cancellation).ConfigureAwait(false);
            if (!result.IsSuccess)
                throw new IOException($"{_broker.Name} refused the message ({result.ReasonCode}).");
        }
        catch (MqttProtocolViolationException)
        {
            throw new IOException($"Nothing can be sent to {Spelling.Quote(topic)}. Name one topic, with no + or #.");
        }
        catch (Exception error) when (error is MqttCommunicationException or InvalidOperationException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new IOException($"The connection to {_broker.Name} broke, so the message may not have arrived.");
        }
    }

    private static async Task LeaveAsync(IMqttClient client)
    {
        // Without a goodbye, the broker logs an error.
        if (client.IsConnected)
            await client.TryDisconnectAsync().ConfigureAwait(false);
    }

    /// <summary>Connects, and stays until the connection ends. It gives the cause.</summary>
    private async Task<string> ListenAsync(ISourceOutput output, Expiry expiry, bool again, CancellationToken cancellation)
    {
        using IMqttClient client = new MqttClientFactory().CreateMqttClient();
        using var deadline = new Deadline(_broker.Timeout, output.Clock, cancellation);
        var lost = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        client.DisconnectedAsync += end =>
        {
            if (end.ClientWasConnected)
                lost.TrySetResult();
            return Task.CompletedTask;
        };
        try
        {
            await _broker.ConnectAsync(client, output.Clock, deadline.Token).ConfigureAwait(false);
            _connected = client;
            if (_filter is not null)
                await SubscribeAsync(client, _filter, output, expiry, deadline.Token).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            _connected = null;
            _firstTry.TrySetResult();
            await LeaveAsync(client).ConfigureAwait(false);
            if (deadline.HasPassed)
                return SourceLimits.Late(_broker.Name, _broker.Timeout).Message;
            return (error as IOException ?? _broker.Explain(error)).Message;
        }
        _firstTry.TrySetResult();

        // An old value stays stale until a message renews it. With none, the connection is all that was wrong.
        lock (_gate)
        {
            if (again && _topics is null)
                expiry.Publish(default);
        }
        await lost.Task.WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _connected = null;
        await LeaveAsync(client).ConfigureAwait(false);
        return $"The connection to {_broker.Name} was lost. It will be made again.";
    }

    private async Task SubscribeAsync(IMqttClient client, string filter, ISourceOutput output, Expiry expiry, CancellationToken cancellation)
    {
        client.ApplicationMessageReceivedAsync += received =>
        {
            Receive(received.ApplicationMessage, output, expiry);
            return Task.CompletedTask;
        };
        MqttClientSubscribeResult result = await client.SubscribeAsync(filter, cancellationToken: cancellation).ConfigureAwait(false);
        if (result.Items.Any(item => item.ResultCode > MqttClientSubscribeResultCode.GrantedQoS2))
            throw new IOException($"{_broker.Name} refused the topic {filter}. Check what this user may read.");
    }

    private void Receive(MqttApplicationMessage message, ISourceOutput output, Expiry expiry)
    {
        lock (_gate)
        {
            try
            {
                _topics ??= new MqttTopics(_filter!, _format);
                expiry.Publish(_topics.Take(message.Topic, message.Payload.ToArray()));
            }
            catch (Exception error) when (error is IOException or InvalidDataException)
            {
                output.Fail(error.Message);
            }
        }
    }
}
