#!/bin/sh
# Sends $BODY to OctoPrint's job API. The key goes in through standard input, so that `ps` never shows it.
printf 'X-Api-Key: %s\n' "$OCTOPRINT_KEY" |
  curl -fsS -H @- -H 'Content-Type: application/json' -d "$BODY" http://127.0.0.1:5000/api/job
