using System.Text;
using static Toolkit.Tests.Core.ImageFiles;

namespace Toolkit.Tests.Core;

public class CArrayTests
{
    private const string Flag = "##........\n#........#";
    private const string Size = "#define flag_width 10\n#define flag_height 2\n";
    private const string XbmValues = "{ 0x03, 0x00, 0x01, 0x02 };";
    private const string RowValues = "{ 0xC0, 0x00, 0x80, 0x40 };";

    [Theory]
    [InlineData($"{Size}static char flag_bits[] = {XbmValues}")]
    [InlineData($"#define FLAG_WIDTH (10) // px\n#define FLAG_HEIGHT 2u\nconst uint8_t flag_bits[] U8X8_PROGMEM = {XbmValues}")]
    [InlineData($"const int flagWidth = 10;\nconstexpr int flagHeight = 2;\nnamespace art {{ uint8_t flag_bits[4] {XbmValues} }}")]
    [InlineData($"#define my-flag.v2_width 10\n#define my-flag.v2_height 2\n#define my-flag.v2_x_hot 1\nchar my-flag.v2_bits[] = {XbmValues}")]
    [InlineData($"{Size}char flag_bits[] = {{ 0b11, B00000000, (char) 1, /* last */ 02, 0x00 }};")]
    [InlineData($"{Size}static unsigned short flag_bits[] = {{ 0x0003, 0x0201 }};")]
    [InlineData($"{Size}char flag_bits[][2] = {{ {{ 3, 0 }}, {{ 1, 2 }} }};")]
    [InlineData($"{Size}char flag_bits[2][4] = {{ {{ 3, 0, 1, 2 }}, {{ 9, 9, 9, 9 }} }};")]
    [InlineData($"{Size}#define dot_width 16\n#define dot_height 2\nchar flag_bits[] = {XbmValues}\nchar dot_bits[] = {{ 9, 9, 9, 9 }};")]
    [InlineData($"#define SCREEN_W 128\n#define SCREEN_H 64\n#define ART_W 10\n#define ART_H 2\nchar flag_bits[] = {XbmValues}")]
    [InlineData($"char flag_bits[] = {XbmValues}\n{Size}")]
    [InlineData($"{Size}\e[32mchar\e[0m flag_bits[] = \e[1m{XbmValues}\0")]
    public void XBM_is_read_however_it_is_written(string source) => Assert.Equal(Flag, Art(Read(source)));

    [Theory]
    [InlineData(BitOrder.Xbm, $"{Size}const uint8_t flag[] = {XbmValues}")]
    [InlineData(BitOrder.Rows, $"{Size}const uint8_t PROGMEM flag_bits[] = {RowValues}")]
    [InlineData(BitOrder.Rows, $"// 'flag', 10x2px\nconst unsigned char epd_bitmap_flag [] PROGMEM = {RowValues}\nconst char* all[1] = {{ epd_bitmap_flag }};")]
    [InlineData(BitOrder.Rows, $"{Size}signed char flag_data[] = {{ -64, 0, -128, 64 }};")]
    [InlineData(BitOrder.Pages, "const unsigned char flag10x2[] = { 3, 1, 0, 0, 0, 0, 0, 0, 0, 2 };")]
    public void Another_array_is_read_in_the_order_given(BitOrder order, string source) =>
        Assert.Equal(Flag, Art(Read(source, new ImageOptions { BitOrder = order })));

    [Fact]
    public void An_array_with_no_size_takes_the_one_given()
    {
        var options = new ImageOptions { BitOrder = BitOrder.Pages, ArraySize = new Size(2, 9) };
        Assert.Equal("#.\n..\n..\n..\n..\n..\n..\n.#\n#.", Art(Read("const unsigned char art [] = { 0x01, 0x80, 0x01, 0x00 };", options)));
    }

    [Theory]
    [InlineData($"{Size}uint8_t flag_data[] = {RowValues}", "ambiguous")]
    [InlineData($"uint8_t flag_bits[] = {XbmValues}", "does not give the size")]
    [InlineData($"{Size}uint8_t flag_bits[] = {{ 1, 2, 3 }};", "3 values of the array flag_bits do not fit the size 10x2, which takes 4")]
    [InlineData($"{Size}uint8_t flag_bits[] = {{ 1, 2, 3, 4, 5, 6 }};", "do not fit")]
    [InlineData("#define a_width 3\n#define a_height 2\nuint16_t a[] = { 0xF800, 0, 0, 0, 0, 1 };", "in colour")]
    [InlineData($"{Size}uint8_t flag_bits[] = {{ 1, 2, 3, 0x1FF }};", "more than 8 bits")]
    [InlineData($"{Size}uint8_t flag_bits[] = {{ 1, 2,\n0x3g, 4 }};", "line 4: the array holds '0x3g'")]
    [InlineData($"{Size}uint8_t flag_bits[] = {{ 1, 2, 3, 0x4", "cut short")]
    [InlineData($"{Size}#define b_width 16\n#define b_height 2\nchar other_bits[] = {XbmValues}", "could be 10x2 or 16x2")]
    public void An_array_that_could_come_out_wrong_is_refused(string source, string cause) =>
        Assert.Contains(cause, Refusal(Encoding.UTF8.GetBytes(source)));

    [Theory]
    [InlineData(BitOrder.Rows, $"/* art */\n{Size}const uint16_t flag[][1] = {{ {{ 0xC000 }}, {{ 0100100 }} }};")]
    [InlineData(BitOrder.Pages, "// 2x9\nconst int a_w = 2, a_h = 9;\nchar art[] = { B1, -128, (char)0b1, 0 };")]
    public void A_damaged_array_throws_only_the_documented_exception(BitOrder order, string source) =>
        Mutations.Survive(Encoding.UTF8.GetBytes(source), bytes => Load(bytes, new ImageOptions { BitOrder = order }), 2000);

    private static Sprite Read(string source, ImageOptions? options = null) => Load(Encoding.UTF8.GetBytes(source), options);
}
