<?xml version="1.0" encoding="utf-8"?>
<!-- Frozen. Every later release must open this file as it is, so never edit it. -->
<Screen version="1" fallback-font="normal" right-to-left="false">
  <Service name="sync" url="http://127.0.0.1:8384/rest">
    <Header name="X-API-Key" env="SYNC_KEY" />
  </Service>
  <Http name="devices" service="sync" url="devices" format="json" />
  <Http name="node" url="http://127.0.0.1:9100/metrics" format="prometheus" />
  <Command name="ups" run="upsc ups" format="pairs" />
  <File name="release" path="release.txt" format="text" />

  <Repeat items="{sort(where(devices, d => d.online), d => -d.size)}" as="device">
    <Label text="{device.name} {json(device.name)}" />
  </Repeat>
  <Label text="{stale(devices) ? 'down' : 'up'} {perSecond(node.sent)} {ups['battery.charge']} {release}" />
  <Button text="Pause" request="sync" url="system/pause" method="PUT" payload='{{"release": {json(release)}}}' />
</Screen>
