using BenchmarkDotNet.Environments;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.NativeAot;
using Perfolizer.Horology;

namespace Toolkit.Benchmarks;

/// <summary>Runs benchmarks as an appliance ships: compiled ahead of time, for any processor of the family, so with 128-bit vectors.</summary>
internal static class NativeAotJob
{
    public static Job Create()
    {
        NativeAotToolchainBuilder compiler = NativeAotToolchain.CreateBuilder()
            .UseNuGet(microsoftDotNetILCompilerVersion: "", nuGetFeedUrl: null!)
            .IlcInstructionSet("")
            .IlcOptimizationPreference("Blended");
        return Job.Default
            .WithRuntime(NativeAotRuntime.Net10_0)
            .WithToolchain(compiler.TargetFrameworkMoniker("net10.0").ToToolchain())
            .WithWarmupCount(2)
            .WithIterationCount(9)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithId("Native AOT");
    }
}
