namespace Toolkit.Tests.Support;

internal static class Mutations
{
    /// <summary>Loads damaged copies of a valid file. Each must load or throw <see cref="AssetException"/>, and some must be refused.</summary>
    public static void Survive(byte[] valid, Action<byte[]> load, int count = 400)
    {
        load(valid);
        var random = new Random(valid.Length);
        int refused = 0;
        for (int i = 0; i < count; i++)
        {
            List<byte> bytes = [.. valid];
            for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
            {
                // Half of the edits go to the header, where they matter most.
                int at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Count, 200) : bytes.Count);
                switch (random.Next(6))
                {
                    case 0:
                        bytes.RemoveRange(at, bytes.Count - at);
                        break;
                    case 1:
                        bytes.RemoveAt(at);
                        break;
                    case 2:
                        bytes.InsertRange(at, random.Next(2) == 0 ? "2147483647"u8 : "-999"u8);
                        break;
                    case 3:
                        bytes[at] = random.Next(2) == 0 ? (byte)0xFF : (byte)0x7F;
                        break;
                    default:
                        bytes[at] = (byte)random.Next(256);
                        break;
                }
            }
            Exception? error = Record.Exception(() => load([.. bytes]));
            Assert.True(error is null or AssetException, $"Mutation {i} threw {error}");
            refused += error is null ? 0 : 1;
        }
        Assert.InRange(refused, 1, count);
    }
}
