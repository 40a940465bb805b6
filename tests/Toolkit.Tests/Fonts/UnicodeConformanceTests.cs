using System.Globalization;

namespace Toolkit.Tests.Fonts;

/// <summary>Unicode's own test files, read from Debian's unicode-data.</summary>
public class UnicodeConformanceTests
{
    [Fact]
    public void Every_case_of_GraphemeBreakTest_passes() =>
        AssertAllPass("auxiliary/GraphemeBreakTest.txt", 602, line =>
        {
            (string text, List<int> expected) = ParseBreaks(line);
            List<int> actual = [];
            for (int at = 0; at < text.Length; at = actual[^1])
                actual.Add(at + Graphemes.Next(text.AsSpan(at)));
            return actual.SequenceEqual(expected);
        });

    [Fact]
    public void Every_case_of_LineBreakTest_passes() =>
        AssertAllPass("auxiliary/LineBreakTest.txt", 7654, line =>
        {
            (string text, List<int> expected) = ParseBreaks(line);
            bool[] allowed = new bool[text.Length];
            LineBreaks.Find(text, allowed);
            return Enumerable.Range(0, text.Length).Where(at => allowed[at]).Append(text.Length).SequenceEqual(expected);
        });

    [Fact]
    public void Every_case_of_BidiCharacterTest_passes() =>
        AssertAllPass("BidiCharacterTest.txt", 91_707, line =>
        {
            string[] fields = line.Split(';');
            string[] characters = [.. fields[0].Split(' ').Select(FromHex)];
            string text = string.Concat(characters);
            byte[] unitLevels = new byte[text.Length];
            int paragraph = Bidi.ForThisThread.Resolve(text, fields[1] == "2" ? null : Number(fields[1]), unitLevels);

            // An x stands for a character that the algorithm removes.
            string[] expected = fields[3].Split(' ');
            int[] kept = [.. Enumerable.Range(0, expected.Length).Where(index => expected[index] != "x")];
            byte[] levels = [.. kept.Select(index => unitLevels[characters.Take(index).Sum(character => character.Length)])];
            int[] order = new int[kept.Length];
            Bidi.Reorder(levels, order);
            return paragraph == Number(fields[2])
                && levels.SequenceEqual(kept.Select(index => (byte)Number(expected[index])))
                && string.Join(' ', order.Select(index => kept[index])) == fields[4];
        });

    [Fact]
    public void The_quick_test_for_reordering_misses_no_character()
    {
        for (int code = 0; code < 0x20000; code++)
        {
            bool reorders = UnicodeTables.Info(code).Bidi is BidiClass.R or BidiClass.AL or BidiClass.AN or >= BidiClass.LRE;
            if (reorders && !Bidi.MayReorder(char.ConvertFromUtf32(code)))
                Assert.Fail($"U+{code:X4}");
        }
    }

    private static void AssertAllPass(string file, int count, Func<string, bool> passes)
    {
        string[] lines = File.ReadAllLines(DebianFiles.Shared($"unicode/{file}", "unicode-data"));
        Assert.SkipUnless(lines[0].Contains(UnicodeTables.Version), $"The tables are for Unicode {UnicodeTables.Version}, not {lines[0]}.");
        string[] cases = [.. lines.Select(line => line.Split('#')[0].Trim()).Where(line => line != "")];
        Assert.Empty(cases.Where(line => !passes(line)).Take(5));
        Assert.Equal(count, cases.Length);
    }

    /// <summary>Reads a line such as "× 0041 ÷ 0042 ÷", leaving out a break at the very start.</summary>
    private static (string Text, List<int> Breaks) ParseBreaks(string line)
    {
        string text = "";
        List<int> breaks = [];
        foreach (string word in line.Split(' ')[1..])
        {
            if (word == "÷")
                breaks.Add(text.Length);
            else if (word != "×")
                text += FromHex(word);
        }
        return (text, breaks);
    }

    private static string FromHex(string digits) =>
        Convert.ToInt32(digits, 16) is var code && code < 0x10000 ? ((char)code).ToString() : char.ConvertFromUtf32(code);

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
