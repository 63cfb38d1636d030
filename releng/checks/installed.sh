# shellcheck shell=sh
# Unpacks the archive for this machine outside the checkout, into a folder with spaces, for a check that sources this.
set -eu

root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
started=
# shellcheck disable=SC2086 # The ids are words.
trap 'kill $started 2>/dev/null || true; wait; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
cd "$scratch"
export CIERZO_HOME="$scratch/my home"

# These commands end before Java's slower compiler has paid off.
quick='-XX:TieredStopAtLevel=1 -Dcierzo.scalar=true'
export CIERZO_JAVA_OPTS="$quick"

system=$(uname | sed 's/Linux/linux/; s/Darwin/macos/')-$(uname -m | sed s/arm64/aarch64/)
mkdir 'Program Files'
tar xzf "$root"/dist/cierzo-*-"$system".tar.gz -C 'Program Files'
installed=$(echo "$scratch/Program Files"/cierzo-*)
chmod -R a-w "$installed"
touch out err

fail() {
  echo "cierzo: the check '$(basename "$0")' failed: $1" >&2
  tail -n 40 out err >&2
  exit 1
}

# expect STATUS TEXT COMMAND... runs a command, which must end so and print the text.
expect() {
  wanted=$1 text=$2 status=0
  shift 2
  "$@" >out 2>err </dev/null || status=$?
  [ "$status" = "$wanted" ] || fail "status $status from: $*"
  grep -qF -- "$text" out err || fail "no '$text' from: $*"
}

cierzo() {
  "$installed/cierzo" "$@"
}

# await TEXT FILE PROCESS waits up to two minutes for a process to print something.
await() {
  tries=0
  until grep -q -- "$1" "$2" 2>/dev/null; do
    tries=$((tries + 1))
    if [ $tries -gt 1200 ] || ! kill -0 "$3" 2>/dev/null; then
      tail -n 20 "$2" >&2
      fail "no '$1' in $2"
    fi
    sleep 0.1
  done
}

# plug_in FOLDER builds a generated project, and installs it.
plug_in() {
  (cd "$1" && mvn -B -q package) >out 2>err || fail "mvn package"
  expect 0 'Installed com.example.' cierzo plugins install "$1"/target/*.jar
}
