using System.Diagnostics;
using Toolkit.Probe;

namespace Toolkit.Tests.Devices;

public class KernelLayoutTests
{
    private const string Compiler = "/usr/bin/clang";

    [Theory, Trait(FieldReport, "64 dotnet/iot's libgpiod 2 binding")]
    [InlineData("x86_64-linux-gnu", "")]
    [InlineData("aarch64-linux-gnu", "")]
    [InlineData("arm-linux-gnueabihf", "")]
    [InlineData("arm-linux-gnueabihf", "#define _FILE_OFFSET_BITS 64\n#define _TIME_BITS 64\n")]
    public async Task Structures_and_numbers_agree_with_the_kernels_headers(string target, string defines)
    {
        string? headers = Array.Find([$"/usr/{target}/include", $"/usr/include/{target}"], Directory.Exists);
        Assert.SkipWhen(headers is null || !File.Exists(Compiler), $"This needs clang and the C library's headers for {target}.");
        var start = new ProcessStartInfo(Compiler, [$"--target={target}", "-isystem", headers!, "-fsyntax-only", "-xc", "-"])
        {
            RedirectStandardInput = true,
            RedirectStandardError = true,
        };

        // The last line is false, to show that the others were judged too.
        using Process compiler = Process.Start(start)!;
        await compiler.StandardInput.WriteAsync($"{defines}{KernelLayouts.AsC()}_Static_assert(0, \"the end\");\n");
        compiler.StandardInput.Close();
        string complaints = await compiler.StandardError.ReadToEndAsync(Cancellation);

        Assert.Contains("the end", Assert.Single(complaints.Split('\n'), line => line.Contains("error:")));
    }
}
