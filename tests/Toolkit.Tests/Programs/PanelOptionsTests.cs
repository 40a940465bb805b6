using System.CommandLine;
using Toolkit.CommandLine;

namespace Toolkit.Tests.Programs;

public class PanelOptionsTests
{
    [Theory]
    [InlineData("", true, null)]
    [InlineData("--no-start-line", false, "false")]
    public void The_start_line_can_be_turned_off_for_a_command_and_for_a_host(string line, bool used, string? key)
    {
        var command = new RootCommand();
        var options = new PanelOptions(command);
        ParseResult result = command.Parse(line);
        Assert.Equal(used, options.Read(result, new()).Options.UseStartLine);
        Assert.Equal(key, options.ToConfiguration(result, "Display").GetValueOrDefault("Display:UseStartLine"));
    }
}
