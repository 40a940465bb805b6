using System.Text;
using Toolkit.Fonts;

namespace Toolkit.Probe;

/// <summary>Writes the soak's screen file, with a different number, style and layout in each edition.</summary>
internal sealed class ScreenAuthor(Rig rig, Feed[] feeds)
{
    private const string FileName = "screen.xml";

    private static readonly string[] Overflows = ["ellipsis", "wrap", "shrink", "clip"];

    private readonly Deck<(string Name, Func<string, string?> Spoil)> _mistakes = new(
        rig.Random,
        ("half a file", text => text[..(text.Length / 2)]),
        ("an unknown element", text => text.Replace("<Sparkline", "<Sparklime", StringComparison.Ordinal)),
        ("a broken expression", text => text.Replace(".text}", ".text +}", StringComparison.Ordinal)),
        ("a broken style", text => text.Replace("gap:", "gap", StringComparison.Ordinal)),
        ("no file", _ => null)
    );

    private int _saves;

    public string Path => rig.PathOf(FileName);

    /// <summary>What the last good edit shows at the top of the screen.</summary>
    public string Edition { get; private set; } = "";

    /// <summary>Each reload opens the font again, which takes native memory.</summary>
    public void SaveFont() => rig.Write("digits.ttf", EmbeddedFonts.Bytes("numerals.ttf"));

    public void SaveGoodEdit()
    {
        rig.Write(FileName, Encoding.UTF8.GetBytes(Compose()));
        Edition = $"v{_saves}.";
    }

    /// <summary>Gives what is wrong with it.</summary>
    public string SaveBadEdit()
    {
        (string name, Func<string, string?> spoil) = _mistakes.Deal();
        if (spoil(Compose()) is { } text)
            rig.Write(FileName, Encoding.UTF8.GetBytes(text));
        else if (File.Exists(Path))
            File.Delete(Path);
        else
            return SaveBadEdit();
        return name;
    }

    private string Compose() =>
        $$"""
        <Screen version="1" theme="{{(rig.OneIn(3) ? "sans" : "default")}}">
          <Style>.edition-{{++_saves}} { gap: {{rig.Random.Next(3)}} } .odd { foreground: {{rig.Random.Next(128, 256)}} }</Style>
          {{string.Concat(feeds.Select(feed => feed.Element))}}
          <Setting name="limit" default="50" />
          <Alert when="{http.number > 97}" text="High: {http.number}" duration="3s" />
          <Row gap="2">
            <Label name="edition" font="tiny" text="v{{_saves}}." shrink="0" />
            <Label font="tiny" text="{now:HH:mm}" />
          </Row>
          <Carousel name="pages" grow="1">
            {{string.Concat(feeds.Select(PageFor))}}
            <Menu title="Set up">
              <NumberEditor text="Limit" value="{limit}" />
              <Button text="Run" confirm="Run it?" run="test $((LIMIT % 2)) = 0" timeout="{{SourceClock.ActionTimeout.TotalSeconds}}" toast="Done">
                <Env name="LIMIT" value="{limit}" />
              </Button>
              <Button text="Items" open="items" />
            </Menu>
          </Carousel>
          <Page name="items"><Table columns="Item, Size" items="{file.items}" cells="{item}, {bytes(file.number * limit)}" /></Page>
        </Screen>
        """;

    private string PageFor(Feed feed) =>
        $$"""
        <Column class="edition-{{_saves}}">
          <Label name="{{feed.Name}}" font="tiny" text="{{{feed.Name}}.text}" shrink="0" />
          <Row>
            <Label font="digits.ttf 10" text="{{{feed.Name}}.number}" />
            <Sparkline value="{{{feed.Name}}.number}" height="8" grow="1" />
          </Row>
          <Label text="{{{feed.Name}}}" overflow="{{Overflows[rig.Random.Next(Overflows.Length)]}}" max-height="20" />
          <Repeat items="{{{feed.Name}}.items}"><Label text="{item}" class="{item} {(index % 2 == 1 ? 'odd' : '')}" /></Repeat>
          <LogView line="{{{feed.Name}}.text}" capacity="10" grow="1" />
        </Column>
        """;
}
