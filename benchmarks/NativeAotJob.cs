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
        // No version means the SDK's own compiler. A feed must be named all the same, and a folder with no packages adds nothing.
        NativeAotToolchainBuilder compiler = NativeAotToolchain.CreateBuilder()
            .UseNuGet(microsoftDotNetILCompilerVersion: "", nuGetFeedUrl: AppContext.BaseDirectory)
            .RootAllApplicationAssemblies(false)
            .IlcGenerateCompleteTypeMetadata(false)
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
