# shellcheck shell=sh
# Finds Java, and starts a built product on it.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "cierzo: Java 17 or later is needed (Debian and Ubuntu: apt-get install openjdk-17-jdk)" >&2
  exit 1
fi

# run_product FOLDER APPLICATION JAVA_OPTION [ARGUMENT...] replaces the shell, so that signals reach Java.
run_product() {
  folder=$1 application=$2 option=$3
  shift 3
  # In the C locale, Java 17 cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  options="-XX:+IgnoreUnrecognizedVMOptions --add-exports java.base/jdk.internal.module=ALL-UNNAMED
    --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow
    -Xlog:disable -XX:-UsePerfData -Djava.awt.headless=true"
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then options="$options -Dcierzo.terminal=true"; fi
  if [ "$application" = org.cierzo.cli.application ]; then
    options="$options -XX:+UseSerialGC"
  elif [ "$(uname)" = Darwin ]; then
    options="$options -XstartOnFirstThread"
  fi
  # Java ignores an archive that another version has made.
  archive=-Xshare:auto
  if [ -f "$folder/classes.jsa" ]; then archive="-XX:SharedArchiveFile=$folder/classes.jsa"; fi
  # shellcheck disable=SC2086 # The options are words.
  exec "$java" $options "$archive" "$option" "-Dcierzo.examples=${root-.}/examples" ${CIERZO_JAVA_OPTS-} \
    -jar "$folder"/plugins/org.eclipse.equinox.launcher_*.jar \
    -application "$application" -data @noDefault -user @none "$@"
}
