using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using SkiaSharp;
using Toolkit.Markup;
using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Markup;

public class SvgTests
{
    private const string Open = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">""";
    private const string Left = """<rect width="2" height="2"/>""";
    private const string LeftLit = "####....\n####....\n####....\n####....";

    [Theory]
    [InlineData($"{Open}{Left}</svg>")]
    [InlineData($"""{Open}<path d="M1 0V2" fill="none" stroke="currentColor" stroke-width="2"/></svg>""")]
    [InlineData($"""{Open}<style>.a {"{ fill: #fff }"}</style><rect width="4" height="2"/><rect class="a" width="2" height="2"/></svg>""")]
    [InlineData($"""{Open}<rect width="4" height="2" fill="white"/><rect x="2" width="2" height="2" fill="currentColor"/></svg>""")]
    [InlineData("""<svg width="1em" height="1em" viewBox="0 -960 960 480" fill="#1f1f1f"><path d="M0-960h480v480H0z"/></svg>""")]
    [InlineData("""<svg width="40px" height="20px"><rect width="50%" height="100%"/></svg>""")]
    [InlineData("""<svg viewbox="0,0,4,2"><defs><rect id="r" width="2" height="2"/></defs><use xlink:href="#r"/></svg>""")]
    [InlineData($"""

        <?xml version="1.0" encoding="windows-1252"?>
        <!DOCTYPE svg [ <!ENTITY two "2"> ]>{Open}<rect width="&two;" height="2"/></svg>
        """)]
    public void An_icon_is_lit_at_the_size_asked_for(string svg)
    {
        SvgImage image = Read(svg);
        Assert.Equal(LeftLit, Art(image.ToSprite(new Size(8, 100), 16)));
        Assert.Empty(image.Warnings);
    }

    [Fact]
    public void Edges_are_hard_at_one_bit_and_smooth_on_gray()
    {
        SvgImage ring = Read("""<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="10" fill="none" stroke="currentColor" stroke-width="2"/></svg>""");
        Surface hard = Drawn(ring.ToSprite(new Size(60, 60), 2));
        Surface smooth = Drawn(ring.ToSprite(new Size(60, 60), 16));
        double area = 2 * Math.PI * 25 * 5;
        Assert.DoesNotContain('+', hard.ToAscii());
        Assert.Equal(area, hard.Lit(), tolerance: 30);
        Assert.Contains('+', smooth.ToAscii());
        Assert.Equal(area, smooth.Pixels.ToArray().Sum(light => light / 255.0), tolerance: 15);
    }

    [Fact]
    public void It_may_be_gzipped_or_in_UTF_16()
    {
        const string Svg = $"{Open}{Left}</svg>";
        foreach (byte[] file in (byte[][])[Gzip(Svg), [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Svg)]])
            Assert.Equal(LeftLit, Art(Read(file).ToSprite(new Size(8, 4), 2)));
    }

    [Fact]
    public void An_embedded_picture_is_drawn_and_text_is_reported()
    {
        string png = Convert.ToBase64String(Encode(2, 2, (_, _) => SKColors.White));
        SvgImage image = Read($"""{Open}<image width="2" height="2" href="data:image/png;base64,{png}"/><text y="2">Hi</text></svg>""");
        Assert.Equal(LeftLit, Art(image.ToSprite(new Size(8, 4), 16)));
        Assert.Contains("text is left out", Assert.Single(image.Warnings));
    }

    [Fact]
    public void No_outside_file_or_address_is_loaded()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["white.png"], Encode(4, 2, (_, _) => SKColors.White));
        scratch.Write("shapes.svg", $"""{Open}<rect id="all" width="4" height="2"/></svg>""");
        scratch.Write("style.css", "rect { fill: none }");
        scratch.Write("entity.xml", """<rect width="4" height="2"/>""");
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();

        foreach (string folder in (string[])["", $"{new Uri(scratch.Folder)}/", $"http://{server.LocalEndpoint}/"])
        {
            string svg = $$"""
                <?xml-stylesheet href="{{folder}}style.css"?>
                <!DOCTYPE svg SYSTEM "{{folder}}svg.dtd" [ <!ENTITY outside SYSTEM "{{folder}}entity.xml"> ]>
                {{Open}}{{Left}}&outside;
                <style>@import url("{{folder}}style.css"); @font-face { font-family: f; src: url("{{folder}}f.woff") }</style>
                <image width="4" height="2" href="{{folder}}white.png"/>
                <use href="{{folder}}shapes.svg#all"/>
                <path d="M0 0H1V1z" fill="url({{folder}}shapes.svg#all)" filter="url({{folder}}shapes.svg#all)"/>
                </svg>
                """;
            SvgImage image = SvgImage.Load(scratch.Write("drawing.svg", svg));
            Assert.Equal(LeftLit, Art(image.ToSprite(new Size(8, 4), 16)));
            Assert.Equal(3, image.Warnings.Count);
        }
        Assert.False(server.Pending());
    }

    [Theory]
    [InlineData($"\n{Open}\n<rect></svg>", "line 3: the SVG is damaged")]
    [InlineData("<html><svg/></html>", "web page")]
    [InlineData($"""{Open}<g id="a"><use href="#a"/></g></svg>""", "refers to itself")]
    public void A_wrong_file_is_refused_with_its_cause(string svg, string cause) => Assert.Contains(cause, Refused(svg));

    [Fact]
    public void A_drawing_past_a_limit_is_refused()
    {
        IEnumerable<string> doublings = Enumerable.Range(1, 20).Select(i => $"""<g id="g{i}"><use href="#g{i - 1}"/><use href="#g{i - 1}"/></g>""");
        Assert.Contains("10000 elements", Refused($"{Open}{string.Concat(doublings)}</svg>"));
        Assert.Contains("paths are past the limit", Refused($"""{Open}<path d="{new string('z', 2 << 20)}"/></svg>"""));
        Assert.Contains("64 levels", Refused($"{Open}{string.Concat(Enumerable.Repeat("<g>", 100_000))}"));
        Assert.Contains("limit of 4 MB", Assert.Throws<AssetException>(() => Read(Gzip(new string(' ', 5 << 20)))).Message);
        string huge = Convert.ToBase64String(Png(9000, 9000, 8, 0, [0]));
        Assert.Contains("16 megapixels", Refused($"""{Open}<image href="data:image/png;base64,{huge}"/></svg>"""));
    }

    [Fact]
    public void A_damaged_file_throws_only_the_documented_exception()
    {
        const string Svg = $"""
            <svg viewBox="0 0 24 24" stroke="#fff"><linearGradient id="g"><stop offset="50%"/></linearGradient>
            <path id="p" d="M2 2h9a4 4 0 0 1 3 9z" stroke-dasharray="2 1" style="fill:url(#g)"/><use href="#p" transform="rotate(9)"/></svg>
            """;
        foreach (byte[] file in (byte[][])[Encoding.UTF8.GetBytes(Svg), Gzip(Svg)])
            Mutations.Survive(file, bytes => Read(bytes).ToSprite(new Size(16, 16), 2), 500);
    }

    private static string Refused(string svg) => Assert.Throws<AssetException>(() => Read(svg).ToSprite(new Size(8, 8), 2)).Message;

    private static SvgImage Read(string svg) => Read(Encoding.UTF8.GetBytes(svg));

    private static SvgImage Read(byte[] file) => SvgImage.Load(new MemoryStream(file), "icon.svg");

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
