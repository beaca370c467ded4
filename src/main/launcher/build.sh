# Builds the jar that the checkout's launcher runs.
# The launcher reads this file, and supplies $root, $home, is_fresh and make_archive.

fail() {
  echo "cobtree: $1"
  exit 2
}

lock() {
  if command -v flock >/dev/null; then
    exec 9>"$home/lock"
    flock 9
    return
  fi
  waited=0
  until mkdir "$home/lock.d" 2>/dev/null; do
    waited=$((waited + 1))
    [ "$waited" -le 600 ] || fail "another build has not ended; if none runs, remove $home/lock.d"
    sleep 1
  done
  trap 'rmdir "$home/lock.d"' EXIT
  trap 'exit 2' HUP INT TERM
}

build_jar() {
  command -v mvn >/dev/null || fail "Maven is needed to build the jar; install it, so that mvn runs"
  echo "cobtree: building, which is needed once after each change"
  # Maven would leave the classes and resources of deleted sources in the jar.
  rm -rf "$home/build/classes" "$home"/build/*.jar
  if ! (cd "$root" && mvn -B -q -Plauncher package) >"$home/build.log" 2>&1 9>&-; then
    cat "$home/build.log"
    fail "the build failed"
  fi
  # A rename leaves the old jar to the runs that have it open.
  mv -f "$home/build/cobtree.jar" "$home/cobtree.jar" || fail "cannot write to $home"
}

mkdir -p "$home" || fail "cannot write to $home"
lock
if ! is_fresh; then
  # The stamp has the time of the start, so that an edit during the build counts as a change.
  rm -f "$home/built"
  : >"$home/building"
  build_jar
  (make_archive) >"$home/archive.log" 2>&1 9>&-
  mv -f "$home/building" "$home/built"
fi
