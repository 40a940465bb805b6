<!-- Home sensors: Zigbee2MQTT, which publishes each device's state as JSON under its friendly name. -->
<Screen version="1" theme="sans">
  <Style path="../common.css" />
  <Style>
    .room { gap: 5 }
    @media (min-aspect-ratio: 4) { .room > Label { grow: 0 } }
    @media (max-width: 100px) { .room .not-tiny { visible: false } }
  </Style>

  <Mqtt name="devices" host="127.0.0.1" topic="zigbee2mqtt/+" />
  <Setting name="frost" default="3" />

  <Alert when="{devices.leak.water_leak}" text="Water leak!" keep-awake="true" />
  <Alert when="{devices.garden.temperature le frost}" text="Frost outside" duration="1m" />

  <Template name="Room" label="" sensor="">
    <Row class="room">
      <Label grow="1" text="{label}" />
      <Label text="{sensor.temperature:F1}°" shrink="0" />
      <Label class="not-tiny" text="{sensor.humidity:F0}%" shrink="0" />
    </Row>
  </Template>

  <Carousel interval="10s" transition="none">
    <Column name="outside" class="page">
      <StatusBar title="Garden"><DigitalClock class="not-tiny" /></StatusBar>
      <Column class="body">
        <BigNumber grow="1" value="{devices.garden.temperature}" format="0.0" unit="°C" />
        <Row class="not-tiny" gap="3" justify="center" align="center">
          <Icon sprite="drop" />
          <Label text="{devices.garden.humidity:F0}%" />
        </Row>
      </Column>
    </Column>

    <Column name="rooms" class="page">
      <!-- A contact sensor says false when its door is open. -->
      <StatusBar title="{devices.door.contact == false ? 'Door open' : 'Rooms'}">
        <Icon sprite="{devices.door.contact == false ? 'warning' : 'home'}" />
      </StatusBar>
      <Column class="body">
        <Room label="Lounge" sensor="{devices.lounge}" />
        <Room label="Bedroom" sensor="{devices.bedroom}" />
        <Room label="Kitchen" sensor="{devices.kitchen}" class="detail" />
        <Room label="Cellar" sensor="{devices.cellar}" class="roomy" />
      </Column>
    </Column>

    <Menu name="controls">
      <Toggle text="Lamp" value="{devices.lamp.state == 'ON'}"
              publish="devices" topic="zigbee2mqtt/lamp/set" payload='{{"state": "{value ? "ON" : "OFF"}"}}' />
      <NumberEditor text="Frost at" value="{frost}" minimum="-10" maximum="10" format="0°" />
    </Menu>
  </Carousel>
</Screen>
