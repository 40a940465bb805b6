<!--
  A DNS blocker: AdGuard Home, by its /control API.
  Set ADGUARD_PASSWORD, and change the user and the port to yours.
-->
<Screen version="1" theme="sans">
  <Style path="../common.css" />
  <Style>
    @media (min-aspect-ratio: 4) { .top > Label { grow: 0 } }
  </Style>

  <Service name="adguard" url="http://127.0.0.1:3000/control" user="admin" password-env="ADGUARD_PASSWORD" />
  <Http name="stats" service="adguard" url="stats" every="30s" />
  <Http name="status" service="adguard" url="status" every="10s" />

  <Alert when="{status.protection_enabled == false}" text="Blocking is off" />

  <Carousel interval="10s" transition="none">
    <Column name="summary" class="page">
      <StatusBar title="Blocked"><Icon sprite="{status.protection_enabled ? 'check' : 'warning'}" /></StatusBar>
      <Column class="body">
        <BigNumber grow="1" value="{percent(stats.num_blocked_filtering, stats.num_dns_queries)}" format="0.0" unit="%" />
        <Label class="not-tiny" text="{compact(stats.num_blocked_filtering)} of {compact(stats.num_dns_queries)}" text-align="center" />
        <BarChart class="roomy" values="{stats.blocked_filtering}" capacity="90" />
      </Column>
    </Column>

    <Column name="queries" class="page">
      <StatusBar title="Queries"><Label text="{stats.avg_processing_time * 1000:F0} ms" /></StatusBar>
      <BarChart values="{stats.dns_queries}" capacity="90" />
    </Column>

    <Column name="top" class="page">
      <StatusBar title="Most blocked" />
      <Column class="body">
        <!-- Each item is a record with one member, whose name is the domain. -->
        <Repeat items="{stats.top_blocked_domains}" as="entry" limit="5">
          <Let name="place" value="{index}" />
          <Repeat items="{entry}" as="domain">
            <Row class="top {place >= 3 ? 'roomy' : place == 2 ? 'detail' : ''}" gap="4">
              <Label grow="1" text="{domain.key}" />
              <Label text="{compact(domain.value)}" shrink="0" />
            </Row>
          </Repeat>
        </Repeat>
      </Column>
    </Column>
  </Carousel>
</Screen>
