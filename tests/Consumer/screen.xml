<Screen version="1">
  <Icon sprite="square.svg 16" />
</Screen>
