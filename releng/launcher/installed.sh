#!/bin/sh
# Runs Cierzo from the folder that it was unpacked to.
set -eu

self=$0
while [ -h "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname "$self")/$link ;;
  esac
done
root=$(CDPATH='' cd -- "$(dirname "$self")" && pwd)

# shellcheck source=releng/launcher/java.sh
. "$root/java.sh"

run_product "$root" "$@"
