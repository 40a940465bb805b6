using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Toolkit.Tests.Widgets;

public sealed class BindingTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);
    private readonly Observable<double> _target = new(21);
    private readonly List<double> _written = [];
    private readonly NumberEditor _editor = new("Heat", 5, 30);

    public BindingTests()
    {
        _target.Changed += _written.Add;
        _tester.Root.Add(_editor);
    }

    private enum Speed
    {
        Off = -1,
        Slow = 10,
        Fast = 20,
    }

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void Values_go_both_ways_with_no_echo()
    {
        List<double> changed = [];
        _editor.BindValue(_target).Changed += changed.Add;
        Assert.Equal(21, _editor.Value);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Submit);
        _target.Value = 10;
        _tester.Capture();
        Assert.Equal(10, _editor.Value);
        _editor.Value = 12;
        _tester.Capture();
        Assert.Equal([22, 10, 12], _written);
        Assert.Equal([22, 12], changed);
    }

    [Fact]
    public void On_commit_the_source_gets_only_confirmed_values()
    {
        _editor.BindValue(_target, onCommit: true);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Cancel, InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Submit);
        _tester.Press(InputKey.Submit, InputKey.Next);
        _editor.RemoveFromParent();
        Assert.Equal([23], _written);
        Assert.Equal(23, _editor.Value);
    }

    [Theory, Trait(FieldReport, "42")]
    [InlineData(false)]
    [InlineData(true)]
    public void Cancel_keeps_a_change_of_the_source_even_one_that_is_queued_behind_it(bool onCommit)
    {
        _editor.BindValue(_target, onCommit);
        _tester.Press(InputKey.Submit, InputKey.Next);
        _tester.Screen.SendInput(InputKey.Cancel);
        _target.Value = 5;
        _tester.Capture();
        Assert.Equal((5, 5), (_target.Value, _editor.Value));
    }

    [Fact]
    public void A_value_that_the_control_cannot_hold_is_marked_and_survives_a_cancelled_edit()
    {
        _target.Value = 50;
        _editor.BindValue(_target);
        Assert.True(_editor.IsStale);
        _tester.Press(InputKey.Submit, InputKey.Previous);
        Assert.False(_editor.IsStale);
        _tester.Press(InputKey.Cancel);
        Assert.Equal([50, 29, 50], _written);
    }

    [Fact]
    public void Options_that_come_late_do_not_overwrite_the_source()
    {
        var index = new Observable<int>(2);
        Choice choice = _tester.Root.Add(new Choice("Network", []));
        choice.BindValue(index).Text = "Net";
        choice.Options = ["a"];
        choice.Options = ["a", "b", "c"];
        Assert.Equal((2, 2, false), (index.Value, choice.Value, choice.IsStale));
    }

    [Fact]
    public void A_models_numbers_and_enums_are_converted_and_its_limits_show()
    {
        var model = new Heater { Percent = 6, Speed = Speed.Slow };
        _editor.BindValue(model, nameof(Heater.Percent));
        var radio = new RadioGroup(["Off", "Slow", "Fast"]).BindValue(model, nameof(Heater.Speed));
        _tester.Root.Add(radio);
        Assert.Equal(1, radio.Value);

        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Submit, InputKey.Next, InputKey.Submit);
        Assert.Equal((7, 7, Speed.Off), (model.Percent, _editor.Value, model.Speed));
        model.Speed = Speed.Fast;
        _tester.Capture();
        Assert.Equal(2, radio.Value);
    }

    [Fact]
    public void A_setter_that_throws_leaves_the_models_value_on_show()
    {
        _editor.BindValue(new Heater { Percent = 6 }, nameof(Heater.Percent));
        Assert.Throws<InvalidOperationException>(() => _tester.Press(InputKey.Submit, InputKey.Previous));
        Assert.Equal(6, _editor.Value);
    }

    [Fact]
    public void Binding_again_replaces_the_binding_and_a_control_off_screen_holds_no_subscription()
    {
        var first = new Observable<double>(7);
        var second = new Observable<double>(8);
        _editor.BindValue(first).BindValue(second).Value = 9;
        _editor.RemoveFromParent();
        Assert.Equal((7, 9), (first.Value, second.Value));
        Assert.False(first.HasSubscribers || second.HasSubscribers);
    }

    [Fact]
    public void An_observable_enum_or_integer_binds_with_no_conversion()
    {
        using var tester = new ScreenTester(OneBit);
        var speed = new Observable<Pace>(Pace.Slow);
        var volume = new Observable<int>(40);
        RadioGroup group = new RadioGroup(["Off", "Slow", "Fast"]).BindValue(speed);
        tester.Root.Add(new Menu { new Choice("Fan", group.Options).BindValue(speed), new Slider("Volume", 0, 100).BindValue(volume), group });
        tester.Press(InputKey.Submit, InputKey.Next, InputKey.Submit, InputKey.Next, InputKey.Submit, InputKey.Next);
        Assert.Equal((Pace.Fast, 2, 45), (speed.Value, group.Value, volume.Value));
    }

    [Fact, Trait(FieldReport, "50")]
    public void A_wrong_property_is_an_error_that_names_it()
    {
        var model = new Heater();
        Assert.Contains("'Percnt'", Assert.Throws<ArgumentException>(() => _editor.BindValue(model, "Percnt")).Message);
        Assert.Contains("setter", Assert.Throws<ArgumentException>(() => _editor.BindValue(model, nameof(Heater.IsOn))).Message);
        Assert.Contains("Speed", Assert.Throws<ArgumentException>(() => new Toggle("On").BindValue(model, nameof(Heater.Speed))).Message);

        _editor.Bind<INotifyPropertyChanged>(model, nameof(Heater.IsOn), _ => { });
        _tester.Capture();
        _editor.Bind(model, "Temprature", _ => { });
        Assert.Equal(
            "Heater has no property 'Temprature'. Use nameof with one of: IsOn, Percent, Speed.",
            Assert.Throws<ArgumentException>(_tester.Capture).Message
        );
    }

    private sealed class Heater : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        public bool IsOn => Percent > 0;

        public int Percent
        {
            get;
            set => Set(ref field, value != 5 ? Math.Min(value, 7) : throw new InvalidOperationException("Too low."));
        }

        public Speed Speed
        {
            get;
            set => Set(ref field, value);
        }

        private void Set<T>(ref T field, T value, [CallerMemberName] string name = "")
        {
            field = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name));
        }
    }

    private enum Pace
    {
        Off,
        Slow = 10,
        Default = Slow,
        Fast = 20,
    }
}
