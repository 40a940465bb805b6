<?xml version="1.0" encoding="utf-8"?>
<!-- Frozen. Every later release must open this file as it is, so never edit it. -->
<Screen version="1" theme="sans" gap="0">
  <Style>
    :root { --side: 1 }
    @media (min-width: 100px) and (max-depth: 1) { :root { --side: 3 } }
    .alarm, #never:focus { background: #fff; color: black }
    Carousel > Column .figure { padding: 0 var(--side); font: bold }
  </Style>
  <File name="heat" path="heat.txt" every="5s" />
  <Command name="load" run="cat /proc/loadavg" every="1m" />
  <Http name="dns" url="http://127.0.0.1/api/stats" every="10s" />
  <Mqtt name="lamp" host="127.0.0.1" topic="home/lamp" />
  <Stdin name="line" />
  <Setting name="limit" default="70" />
  <Setting name="mode" default="Auto" type="text" />
  <Let name="degrees" value="{heat / 1000}" />
  <Alert when="{degrees gt limit + 20 and not lamp.on}" text="Hot" duration="10s" keep-awake="false" />

  <Template name="Figure" label="?" amount="0">
    <Row gap="2"><Label text="{label}" /><Label class="figure" text="{amount,5:F1}" /><Content /></Row>
  </Template>

  <Carousel interval="1m 30s" transition="fade">
    <Column name="main">
      <StatusBar title="{system.host}"><DigitalClock format="HH:mm" /></StatusBar>
      <Figure name="hot" label="{{T}}" amount="{degrees}" class="{degrees > limit ? 'alarm' : ''}"><Icon sprite="temperature" /></Figure>
      <Repeat items="{system.disks}" as="disk" limit="2">
        <Label overflow="shrink">{index}: {disk.path} {bytes(disk['free'])}</Label>
      </Repeat>
      <Label text="{duration(system.uptime)} {rate(2048)} {timer(187)} {date(0):yyyy} {split(load)[0]} {dns.none ?? 'n/a'} {dns.none}" />
    </Column>
    <Grid columns="3" padding="1 2">
      <ProgressBar value="{dns.queries.blocked}" maximum="100" /><Gauge caption="%" /><LevelMeter peak-hold="500ms" />
      <BigNumber value="1.5" format="0.0" unit="V" /><AnalogClock /><Spinner /><QrCode text="x" /><ImageView sprite="wifi" /><Spacer />
      <Sparkline value="{degrees}" capacity="10" /><LineChart series="a, b" value="{1}, {degrees}" /><BarChart values="1, 2" labels="a, b" />
      <SpectrumView levels="0.5, 1" /><LogView line="{line}" />
      <ScrollView direction="row"><Label position="1,2" /></ScrollView>
    </Grid>
    <Menu title="Set" back-text="Up">
      <NumberEditor name="limit" text="Limit" value="{limit}" minimum="40" maximum="90" step="5" on-commit="true" />
      <Choice name="mode" text="Mode" options="Off, Auto" value="{mode}" />
      <Toggle text="Lamp" value="{lamp.on}" publish="lamp" topic="home/lamp/set" payload="{value ? 'ON' : 'OFF'}" retain="true" />
      <Button text="Reboot" confirm="Sure?" run="echo ${WHO}" timeout="5s" toast="Done"><Env name="WHO" value="{system.host}" /></Button>
      <Menu title="More">
        <Button text="Disks" open="disks" /><Slider value="0.5" /><RadioGroup options="a, b" value="1" /><ValueRow text="a" value="b" />
        <TextEntry value="x" /><PinEditor length="6" /><TimeEditor value="07:30" /><DateEditor value="2026-01-31" />
        <DurationEditor value="90s" maximum="1h" /><IPAddressEditor value="10.0.0.1" />
      </Menu>
    </Menu>
  </Carousel>

  <Page name="disks">
    <ScreenStack>
      <Table name="table" columns="Disk, Free" aligns="start, end" items="{system.disks}" cells="{item.path}, {compact(item.free)}" />
      <ListView items="One, Two" back="true" />
    </ScreenStack>
  </Page>
</Screen>
