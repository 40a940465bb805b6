using BenchmarkDotNet.Attributes;

namespace Toolkit.Benchmarks.Suites;

/// <summary>Shaping and wrapping from nothing, at three lengths, to show that the time is linear. It needs Debian's fonts-noto-core.</summary>
public class TextSuite
{
    private static readonly Size Column = new(126, int.MaxValue);

    private readonly ShapedText _shaped = new(capacity: 16);
    private readonly Font _arabicFont = Font.Load("/usr/share/fonts/truetype/noto/NotoSansArabic-Regular.ttf", 14);
    private string _latin = "";
    private string _mixed = "";
    private string _arabic = "";

    [Params(100, 1000, 10_000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _latin = Repeated("Outside it is -18 °C, and the wind is north-easterly. ");
        _mixed = Repeated("חדר 12 (floor [3]) בקומה \u2068abc\u2069 ");
        _arabic = Repeated("السَّلَامُ عليكم ورحمة الله ");
    }

    [Benchmark]
    public Size Latin() => LayOut(_latin, Font.Sans);

    [Benchmark]
    public Size BothDirections() => LayOut(_mixed, Font.Sans);

    [Benchmark]
    public Size ArabicByHarfBuzz() => LayOut(_arabic, _arabicFont);

    private string Repeated(string phrase) => string.Concat(Enumerable.Repeat(phrase, Length / phrase.Length + 1))[..Length];

    private Size LayOut(string text, Font font)
    {
        _shaped.Set(text, font, rightToLeft: false);
        return TextBlock.Measure(_shaped, Column);
    }
}
