# shellcheck shell=sh disable=SC2154
# Part of bin/mountain-tour: builds $jar in the checkout $home if it is missing or out of date.

is_stale() {
  [ ! -f "$jar" ] ||
    [ -n "$(find "$home/pom.xml" "$home"/*/pom.xml "$home"/*/src/main -newer "$jar")" ]
}

# Builds the jar. Where flock exists, runs that start together wait for each other, so only the first
# of them builds.
build() (
  cd "$home" && mkdir -p adapters-cli/target && exec 9>adapters-cli/target/build.lock || exit
  command -v flock >/dev/null && flock 9
  is_stale || exit 0
  echo "mountain-tour: building, which takes a while the first time"
  touch adapters-cli/target/build.started
  mvn --batch-mode --quiet -Dquick package 9>&- || exit
  # Gives the jar the build's start time, so that a source file saved during the build counts as newer.
  touch -r adapters-cli/target/build.started adapters-cli/target/quick/mountain-tour.jar
  mv -f adapters-cli/target/quick/mountain-tour.jar "$jar"
)

if is_stale && ! build </dev/null >&2; then
  fail "the build failed. It needs Maven 3.8 or later, JDK 17 or later, and a path without ':'."
fi
