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
    case ["--screens"]:
        return await ScreenFileCheck.RunAsync();
    case ["--screens", string oled]:
        return await ScreenFileCheck.FootprintAsync(oled);
    case ["--help"]:
        Console.WriteLine(
            """
            --check            the targets
            --bus              each gallery scene's bus cost
            --idle             a still screen's CPU
            --font FILE        a font's first load
            --startup PROGRAM  a published StatusPanel
            --screens [OLED]   screen files, or a published oled that runs one
            --aot ...          BenchmarkDotNet as Native AOT, which needs clang
            Anything else goes to BenchmarkDotNet, with the JIT.
            """
        );
        return 0;
    case ["--aot", .. string[] rest]:
        return RunSuites(rest, NativeAotJob.Create());
}

// In process, because a generated project would have to restore and build the whole solution again.
return RunSuites(args, Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));

static int RunSuites(string[] arguments, Job job)
{
    IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithBuildTimeout(TimeSpan.FromMinutes(15));
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Check).Assembly).Run(arguments.Length > 0 ? arguments : ["--filter", "*"], config);
    return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
}
