<!-- A music player: Volumio, by its REST API. Turn a knob to reach the controls. -->
<Screen version="1" theme="sans">
  <Style path="../common.css" />
  <Style>
    .track, .time { gap: var(--gap) }
    .track { grow: 1; justify: center }
    @media (min-aspect-ratio: 4) { .time { width: 84; gap: 2 } }
  </Style>

  <Service name="volumio" url="http://127.0.0.1:3000/api/v1" />
  <Http name="player" service="volumio" url="getState" every="1s" />

  <!-- Volumio gives its place in milliseconds, and the length in seconds. -->
  <Let name="elapsed" value="{player.seek / 1000}" />

  <Carousel transition="slide" show-indicator="false">
    <Column name="playing" class="page">
      <StatusBar class="roomy" title="Vol {player.volume}"><DigitalClock /></StatusBar>
      <Column class="body">
        <Column class="track">
          <Label class="title" text="{player.title}" overflow="marquee" text-align="center" />
          <Label text="{player.artist}" text-align="center" />
          <Label class="caption detail" text="{player.album}" text-align="center" />
        </Column>
        <Column class="time">
          <ProgressBar value="{elapsed}" maximum="{player.duration}" height="4" />
          <Row justify="space-between" align="center">
            <Label text="{timer(elapsed)}" />
            <Icon sprite="{player.status == 'play' ? 'play' : player.status == 'pause' ? 'pause' : 'stop'}" />
            <Label text="{timer(player.duration)}" />
          </Row>
        </Column>
      </Column>
    </Column>

    <Menu name="controls">
      <Button text="{player.status == 'play' ? 'Pause' : 'Play'}" open="playing"
              request="volumio" method="get" url="commands/?cmd=toggle" />
      <!-- Data never becomes part of an address, so this one goes through a command's environment. -->
      <Slider text="Volume" value="{player.volume}" maximum="100"
              run='curl -fsS "http://127.0.0.1:3000/api/v1/commands/?cmd=volume&amp;volume=$VALUE"' />
      <Button text="Next" request="volumio" method="get" url="commands/?cmd=next" open="playing" />
      <Button text="Previous" request="volumio" method="get" url="commands/?cmd=prev" open="playing" />
    </Menu>
  </Carousel>
</Screen>
