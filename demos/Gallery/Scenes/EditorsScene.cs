using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A watering timer's menu: a table, a value row, and the editors for a date, a duration, a name and a PIN.</summary>
internal static class EditorsScene
{
    public static Widget Build(Stage stage)
    {
        var beds = new Table("Bed", "Soil", "Min");
        beds.AddRow("Roses", "41%", "12");
        beds.AddRow("Beans", "8%", "5");

        var tank = new ValueRow("Tank");
        tank.SetValue(182.5, "0.0 l");
        return new Menu
        {
            beds,
            new TextEntry("Name", "Garden") { UsesKeyboard = true },
            tank,
            new DateEditor("From", new DateOnly(2026, 4, 1)),
            new DurationEditor("Run", TimeSpan.FromHours(2), TimeSpan.FromMinutes(17)),
            new PinEditor("PIN", 4, pin => new Toast(pin == "1234" ? "Unlocked" : "Try 1234").Show(stage.Screen)),
        };
    }
}
