#!/bin/sh
# Retakes docs/desktop.png from a real window. It needs Xvfb, xdotool and ImageMagick. SECCO names another launcher.
set -eu

docs=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
secco=${SECCO:-$docs/../secco}
work=$(mktemp -d)
started=
trap 'kill $started 2>/dev/null; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

store=$work/examples
"$secco" prove "$docs/../examples/lockers/lockers.vdmsl" --into "$store" >/dev/null || [ $? = 1 ]
# The first case of the distribution law is left to do.
sed -e '/^  3\.1 /d' -e 's/by or-I-right(3\.1)/by ?/' \
  "$docs/../ui/src/main/resources/secco/ui/examples/Deduction.theory" >"$store/Deduction.theory"

Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp 3>"$work/display" 2>/dev/null &
started=$!
until [ -s "$work/display" ]; do sleep 1; done
DISPLAY=:$(cat "$work/display")
export DISPLAY

XDG_CONFIG_HOME=$work "$secco" open "$store" &
started="$! $started"
window=$(timeout 120 xdotool search --sync --onlyvisible --name 'Secco$')
# The store is checked, and its first open proof comes into view. PAUSE gives a slow machine more seconds for that.
sleep "${PAUSE:-15}"
xdotool windowmove "$window" 0 0 windowfocus "$window" mousemove 1279 799
sleep 2
import -window root "$docs/desktop.png"
