<!-- A NAS or home server. It reads only the machine itself, so it works as it is. -->
<Screen version="1" theme="sans">
  <Style>
    :root { --gap: 1 }
    @media (min-height: 90px) { :root { --gap: 3 } }

    .page, .body { gap: var(--gap) }
    .body { grow: 1; justify: space-around }
    .meter { gap: 3; align: center }
    .meter .name { width: 24 }
    .meter .figure { width: 24 }
    .roomy { visible: false }

    @media (max-width: 89px) {
      .meter { gap: 2 }
      .meter .name { width: 17 }
      .meter .figure { width: 20 }
      .meter ProgressBar { height: 5 }
      StatusBar DigitalClock { visible: false }
    }
    @media (max-height: 40px) { .detail { visible: false } }
    @media (min-height: 90px) { .roomy { visible: true } }
    @media (min-aspect-ratio: 4) {
      .page { gap: 0 }
      .body { direction: row; gap: 10; align: center }
      .meter .name { width: 22 }
      .body > * { grow: 1 }
      .body > .address { grow: 0 }
    }
  </Style>

  <Template name="Meter" label="" percent="0">
    <Row class="meter">
      <Label class="name" text="{label}" />
      <ProgressBar grow="1" value="{percent}" maximum="100" />
      <Label class="figure" text="{percent:F0}%" text-align="end" overflow="shrink" />
    </Row>
  </Template>

  <Template name="Traffic" icon="" speed="0">
    <Column grow="1" gap="1" justify="center">
      <Row gap="3" align="center">
        <Icon sprite="{icon}" />
        <Label text="{rate(speed)}" />
      </Row>
      <Sparkline class="detail" value="{speed}" minimum="0" />
    </Column>
  </Template>

  <Alert when="{system.temperature >= 80}" text="Too hot: {system.temperature:F0} °C" />
  <Alert when="{max(pluck(system.disks, 'percent')) >= 95}" text="A disk is full" duration="1m" />

  <Carousel interval="10s" transition="none">
    <Column name="host" class="page">
      <StatusBar title="{system.host}"><DigitalClock /></StatusBar>
      <Column class="body">
        <Label class="address" text="{system.address}" overflow="shrink" />
        <Meter label="CPU" percent="{system.cpu}" />
        <Meter label="RAM" percent="{system.memory.percent}" />
        <Sparkline class="roomy" value="{system.cpu}" minimum="0" maximum="100" />
        <Row class="detail" justify="space-between">
          <Label text="{duration(system.uptime)}" />
          <Label text="{system.temperature:F0} °C" visible="{system.temperature != null}" />
        </Row>
      </Column>
    </Column>

    <Column name="disks" class="page">
      <StatusBar title="Free space" />
      <Column class="body">
        <Repeat items="{system.disks}" as="disk" limit="4">
          <Column class="{index == 3 ? 'roomy' : index == 2 ? 'detail' : ''}">
            <Row gap="3">
              <Label grow="1" text="{disk.path == '/' ? 'system' : split(disk.path, '/')[-1]}" />
              <Label text="{bytes(disk.free)}" shrink="0" />
            </Row>
            <ProgressBar value="{disk.percent}" maximum="100" height="3" />
          </Column>
        </Repeat>
      </Column>
    </Column>

    <Column name="network" class="page">
      <StatusBar title="Network" />
      <Column class="body">
        <Traffic icon="download" speed="{system.network.received}" />
        <Traffic icon="upload" speed="{system.network.sent}" />
      </Column>
    </Column>
  </Carousel>
</Screen>
