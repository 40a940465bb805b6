using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Toolkit.Benchmarks;

switch (args)
{
    case ["--check"]:
        return Check.Run();
    case ["--bus"]:
        return BusTable.Print();
    case ["--idle"]:
        return await Footprint.IdleAsync();
    case ["--font", string path]:
        return Footprint.LoadFont(path);
    case ["--startup", string path]:
        return await Footprint.StartupAsync(path);
    case ["--help"]:
        Console.WriteLine(
            "--check: the targets. --bus: each scene's bus cost. --idle: a still screen's CPU. --font FILE: a first load. --startup PROGRAM: a published StatusPanel. Anything else goes to BenchmarkDotNet."
        );
        return 0;
}

// In process, because a generated project would have to restore and build the whole solution again.
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)).AddDiagnoser(MemoryDiagnoser.Default);
return BenchmarkSwitcher
    .FromAssembly(typeof(Check).Assembly)
    .Run(args.Length > 0 ? args : ["--filter", "*"], config)
    .Any(summary => summary.HasCriticalValidationErrors)
    ? 1
    : 0;
