# shellcheck shell=sh
# Finds Java, and starts a built product on it.

# A checkout sets these: its folder, and whether this start records the classes that it loads.
checkout='' training=''

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java_version=$("$java" -fullversion 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
if [ "${java_version:-0}" -lt 17 ]; then
  found="there is no $java"
  [ -z "$java_version" ] || found="$java is older"
  echo "cierzo: Java 17 or later is needed, and $found. Install it (Debian and Ubuntu: apt-get install default-jdk), or set JAVA_HOME" >&2
  exit 1
fi

# run_product FOLDER [ARGUMENT...] replaces the shell, so that signals reach Java.
run_product() {
  folder=$1
  shift
  # With no command, or with just a file, open the workbench.
  application=cli
  case $#:${1-} in
    0:) application=ui ;;
    1:-*) ;;
    1:*.* | 1:*/*) application=ui ;;
  esac
  # In the C locale, Java 17 cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  options=
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then options=-Dcierzo.terminal=true; fi
  if [ $application = cli ]; then
    options="$options -XX:+UseSerialGC"
  elif [ "$(uname)" = Darwin ]; then
    options="$options -XstartOnFirstThread"
  fi
  set -- -jar "$folder/cierzo.jar" -application org.cierzo.$application.application "$@"
  if [ -n "${checkout-}" ]; then
    set -- "-Dcierzo.examples=$checkout/examples" "-Dcierzo.cache=$folder/cache" "$@"
  fi
  # Java ignores an archive that another version has made.
  archive=-Xshare:auto
  if [ -f "$folder/classes.jsa" ]; then
    archive="-XX:SharedArchiveFile=$folder/classes.jsa"
  elif [ -n "${training-}" ]; then
    archive="-XX:ArchiveClassesAtExit=$folder/classes.jsa"
  fi
  # shellcheck disable=SC2086 # The options are words.
  exec "$java" "@$folder/java.options" $options "$archive" ${CIERZO_JAVA_OPTS-} "$@"
}
