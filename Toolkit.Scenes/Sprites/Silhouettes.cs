using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>Sprites' shapes in one gray, for outlines. Each is made once, and lives as long as its sprite.</summary>
internal static class Silhouettes
{
    private static readonly ConditionalWeakTable<Sprite, ConcurrentDictionary<byte, Sprite>> Made = [];

    public static Sprite Of(Sprite sprite, byte gray) => Made.GetOrCreateValue(sprite).GetOrAdd(gray, Make, sprite);

    private static Sprite Make(byte gray, Sprite sprite)
    {
        var light = new byte[sprite.Width * sprite.Height];
        var alpha = new byte[light.Length];
        for (int i = 0; i < light.Length; i++)
        {
            if (sprite.GetAlpha(i % sprite.Width, i / sprite.Width) < 128)
                continue;
            light[i] = gray;
            alpha[i] = 255;
        }
        return Sprite.FromPixels(sprite.Size, light, alpha);
    }
}
