using System.Text;
using Microsoft.Extensions.Configuration;
using StatusPanel;

namespace Toolkit.Tests.Programs;

public sealed class AppSettingsTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("""{ "Panels": { "TemperatureAlert": 60 } }""", "Panels: there is no such section. Name it Panel")]
    [InlineData("""{ "Alerts": { "DiskAlertPercent": 60 } }""", "Name it Panel")]
    [InlineData("""{ "Dispaly": { "Contrast": 9 } }""", "Name it Display")]
    [InlineData("""{ "LogLevel": { "Default": "Debug" } }""", "Move it into the section Logging")]
    [InlineData("""{ "Panel": { "TempAlert": 60 } }""", "Panel:TempAlert: there is no such setting. Use one of: PageSeconds")]
    [InlineData("""{ "Panel": { "PageSeconds": [ 5 ] } }""", "one value")]
    [InlineData("""{ "Panel": [ { "PageSeconds": 5 } ] }""", "not a value or a list")]
    [InlineData("""{ "Panel": { "Link": "http://café/" } }""", "Panel:Link: it holds a character that is not UTF-8")]
    [InlineData("""{ "Logging": { "LogLevel": { "Default": "Info" } } }""", "Logging:LogLevel:Default: 'Info' is not valid. Use one of: Trace, Debug")]
    [InlineData("""{ "Logging": { "Console": { "LogLevel": { "Microsoft": "Warn" } } } }""", "Logging:Console:LogLevel:Microsoft: 'Warn'")]
    [InlineData("""{ "Logging": { "LogLevel": "Debug" } }""", "a section, not a value")]
    [InlineData("""{ "Logging": { "Console": { "TimestampFormat": "q" } } }""", "Use a time format")]
    public void A_setting_that_would_be_lost_is_refused_by_its_key(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Read(json)).Message);

    [Fact]
    public void Comments_and_other_programs_sections_are_left_alone()
    {
        IConfiguration file = Read("""{ "AllowedHosts": "*", "_Panel": { "Link": "" }, "panel": { "//": "hot", "temperaturealert": 60 } }""");
        Assert.Equal(60, PanelSettings.Read(file.GetSection("Panel")).TemperatureAlert);
    }

    [Fact]
    public void A_syntax_error_gives_its_line_counted_from_1()
    {
        string message = Assert.Throws<InvalidDataException>(() => Read("{\n\"Panel\": {\n\"Link\" \"x\" } }")).Message;
        Assert.Contains("appsettings.json, line 3: ", message);
        Assert.DoesNotContain("LineNumber", message);
    }

    private IConfiguration Read(string json)
    {
        File.WriteAllText(_scratch["appsettings.json"], json, Encoding.Latin1);
        IConfiguration file = AppSettings.Read(_scratch.Folder);
        AppSettings.CheckLogging(file.GetSection("Logging"));
        return file;
    }
}
