<!-- A 3D printer: OctoPrint, by its REST API. Set OCTOPRINT_KEY to an application key. -->
<Screen version="1" theme="sans">
  <Style path="../common.css" />
  <Style>
    .heaters { grow: 1; justify: space-around; gap: var(--gap) }
    .heater { grow: 1; justify: center }
    .heater Gauge { grow: 1 }
    .dial { visible: false }
    @media (min-height: 90px) { .body > .flat { visible: false } }
    @media (min-height: 90px) and (min-width: 120px) {
      .flat { visible: false }
      .dial { visible: true }
      .heaters { direction: row }
    }
    @media (min-aspect-ratio: 4) {
      .body > .flat { grow: 1 }
      .heaters { direction: row; gap: 16 }
    }
  </Style>

  <Service name="octoprint" url="http://127.0.0.1:5000/api">
    <Header name="X-Api-Key" env="OCTOPRINT_KEY" />
  </Service>
  <Http name="job" service="octoprint" url="job" every="5s" />
  <Http name="printer" service="octoprint" url="printer" every="5s" />

  <Let name="left" value="{job.progress.printTimeLeft}" />
  <Alert when="{job.progress.completion >= 100}" text="Print done" duration="10m" />
  <Alert when="{contains(lower(job.state), 'error')}" text="{job.error ?? job.state}" />

  <Template name="Heater" label="" heat="" hottest="300">
    <Column class="heater">
      <Row class="flat" gap="3">
        <Label grow="1" text="{label}" />
        <Label text="{heat.actual:F0}/{heat.target:F0}°" shrink="0" />
      </Row>
      <ProgressBar class="flat" value="{heat.actual}" maximum="{hottest}" height="3" />
      <Gauge class="dial" value="{heat.actual}" maximum="{hottest}" caption="{label}" max-height="60" />
      <Label class="dial" text="to {heat.target:F0}°" text-align="center" />
    </Column>
  </Template>

  <Carousel interval="10s" transition="none">
    <Column name="progress" class="page">
      <StatusBar title="{stale(job) ? 'No answer' : job.state}"><Label text="{job.progress.completion:F0}%" /></StatusBar>
      <Column class="body">
        <Gauge class="roomy" grow="1" value="{job.progress.completion}" maximum="100" />
        <Label class="detail" text="{replace(job.job.file.name, '.gcode', '')}" text-align="center" />
        <ProgressBar class="flat" value="{job.progress.completion}" maximum="100" />
        <Row gap="6" justify="space-between">
          <Label text="{duration(left)}" />
          <Label text="{now + left:HH:mm}" />
        </Row>
      </Column>
    </Column>

    <Column name="heat" class="page">
      <StatusBar title="Heaters" />
      <Column class="heaters">
        <Heater label="Tool" heat="{printer.temperature.tool0}" />
        <Heater label="Bed" heat="{printer.temperature.bed}" hottest="120" />
      </Column>
    </Column>

    <Menu name="controls">
      <Button text="{job.state == 'Paused' ? 'Resume' : 'Pause'}" open="progress"
              request="octoprint" url="job" payload='{{"command": "pause", "action": "toggle"}}' />
      <Button text="Cancel print" confirm="Cancel print?" open="progress"
              request="octoprint" url="job" payload='{{"command": "cancel"}}' />
    </Menu>
  </Carousel>
</Screen>
