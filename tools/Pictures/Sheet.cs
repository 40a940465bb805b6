using SkiaSharp;

namespace Pictures;

/// <summary>A table of captioned panels, enlarged and in sRGB, so that grays look as they do on the glass.</summary>
internal sealed class Sheet(int scale)
{
    private const int Gap = 5,
        Bezel = 2,
        CaptionHeight = 9;

    private readonly List<List<Cell>> _rows = [];

    public void AddRow(IEnumerable<Cell> cells) => _rows.Add([.. cells]);

    public void Save(string path)
    {
        using SKBitmap bitmap = Render();
        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(path, png.ToArray());
    }

    public SKBitmap Render()
    {
        int[] widths = [.. Enumerable.Range(0, _rows.Max(row => row.Count)).Select(i => _rows.Max(row => i < row.Count ? row[i].Width : 0) + Gap)];
        int[] heights = [.. _rows.Select(row => row.Max(cell => cell.Picture.Height) + 2 * Bezel + CaptionHeight + Gap)];
        var bitmap = new SKBitmap((widths.Sum() + Gap) * scale, (heights.Sum() + Gap) * scale, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint();
        canvas.Clear(new SKColor(0x24, 0x27, 0x2E));
        canvas.Scale(scale);
        for (int row = 0; row < _rows.Count; row++)
        {
            foreach ((int column, Cell cell) in _rows[row].Index())
            {
                (int x, int y) = (Gap + widths[..column].Sum(), Gap + heights[..row].Sum());
                var caption = new Surface(cell.Width, CaptionHeight);
                new Canvas(caption, 2).DrawText(cell.Caption, 0, 0, Font.SansSmall);
                Draw(caption, x, y, 0x9CA4B5);
                paint.Color = SKColors.Black;
                canvas.DrawRect(x, y + CaptionHeight, cell.Picture.Width + 2 * Bezel, cell.Picture.Height + 2 * Bezel, paint);
                Draw(cell.Picture, x + Bezel, y + CaptionHeight + Bezel, cell.Color);
            }
        }
        return bitmap;

        void Draw(Surface picture, int left, int top, int color)
        {
            for (int i = 0; i < picture.Pixels.Length; i++)
            {
                double light = Math.Pow(picture.Pixels[i] / 255.0, 1 / 2.2);
                paint.Color = new SKColor((byte)((color >> 16) * light), (byte)((color >> 8 & 255) * light), (byte)((color & 255) * light));
                if (light > 0)
                    canvas.DrawRect(left + i % picture.Width, top + i / picture.Width, 1, 1, paint);
            }
        }
    }

    public sealed record Cell(string Caption, Surface Picture, int Color = 0xEAF2FF)
    {
        public int Width => Math.Max(Picture.Width + 2 * Bezel, Font.SansSmall.Measure(Caption).Width);
    }
}
