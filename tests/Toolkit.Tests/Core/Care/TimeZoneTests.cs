using System.Buffers.Binary;

namespace Toolkit.Tests.Core;

/// <summary>It changes the zone of the whole process, so nothing runs beside it.</summary>
[Collection(nameof(TimeZoneTests)), CollectionDefinition(nameof(TimeZoneTests), DisableParallelization = true)]
public class TimeZoneTests
{
    [Fact, Trait(FieldReport, "49")]
    public async Task Quiet_hours_and_clocks_follow_a_new_system_zone()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no zone file.");
        using var scratch = new Scratch();
        string? before = Environment.GetEnvironmentVariable("TZ");
        try
        {
            WriteZone(scratch["localtime"], hours: 1);
            Environment.SetEnvironmentVariable("TZ", scratch["localtime"]);
            TimeZoneInfo.ClearCachedData();
            using var bench = new Bench(OneBit);
            var clock = new InSystemZone(bench.Clock);
            using var screen = new Screen(bench.Display, new() { Care = CarePolicy.FromName("night"), Clock = clock });
            StepMinute();
            Assert.Equal((11, true), (screen.Time.LocalNow.Hour, bench.Panel.IsOn));

            // The file is looked at in real time, at most every two seconds.
            WriteZone(scratch["localtime"], hours: -8);
            await Task.Delay(Seconds(2.1), Cancellation);
            StepMinute();
            Assert.Equal((false, 2), (bench.Panel.IsOn, screen.Time.LocalNow.Hour));

            void StepMinute()
            {
                bench.Clock.Advance(Seconds(60));
                screen.Step();
            }
        }
        finally
        {
            Environment.SetEnvironmentVariable("TZ", before);
            TimeZoneInfo.ClearCachedData();
        }
    }

    /// <summary>RFC 8536, version 1: no transitions, and one type of local time.</summary>
    private static void WriteZone(string path, int hours)
    {
        byte[] file = [.. "TZif"u8, .. new byte[46], .. "TST\0"u8];
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(36), 1);
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(40), 4);
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(44), hours * 3600);
        File.WriteAllBytes(path, file);
    }

    private sealed class InSystemZone(VirtualClock clock) : TimeProvider
    {
        public override long TimestampFrequency => clock.TimestampFrequency;

        public override long GetTimestamp() => clock.GetTimestamp();

        public override DateTimeOffset GetUtcNow() => clock.GetUtcNow();
    }
}
