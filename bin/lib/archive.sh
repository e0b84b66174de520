# shellcheck shell=sh disable=SC2034,SC2086,SC2154,SC3013
# Part of bin/mountain-tour: sets $archive to a class-data archive for $java and $jar, which halves
# the start-up time. The archive is created on first use. If that fails, $archive is empty or names
# an empty file.
#
# Each archive has its own folder in $cache, with symbolic links to the java and the jar that it was
# made for. Empty *.date files record the timestamps of those two and of the archive, so that a later
# change to any of them is detected.

is_unchanged() {
  for file in "$1/java" "$1/jar" "$1/classes.jsa"; do
    if [ ! -f "$file" ] || [ "$file" -nt "$file.date" ] || [ "$file" -ot "$file.date" ]; then
      return 1
    fi
  done
}

find_archive() {
  for folder in "$cache"/archive.*; do
    if [ "$folder/java" -ef "$java" ] && [ "$folder/jar" -ef "$jar" ] && is_unchanged "$folder"; then
      archive=$folder/classes.jsa
      return
    fi
  done
  archive=
  return 1
}

# Tests whether the cache's disk has room for an archive.
has_room() {
  dd if=/dev/zero of="$new/scratch/room" bs=1048576 count=40 && rm "$new/scratch/room"
}

# Creates the archive, and removes outdated ones. If this JDK cannot create one, an empty file takes
# its place, so that later runs do not try again. A full disk may be temporary, so in that case
# nothing is stored.
make_archive() (
  home=$(cd -P "$home" && pwd) && mkdir -p "$cache" && new=$(mktemp -d "$cache/new.XXXXXX") || exit
  trap 'rm -rf "$new"' EXIT
  trap exit HUP INT TERM
  for folder in "$cache"/archive.*; do
    is_unchanged "$folder" || rm -rf "$folder"
  done
  case $java in /*) ;; *) java=$PWD/$java ;; esac
  ln -s "$java" "$new/java" && ln -s "$home/${jar##*/../}" "$new/jar" && mkdir "$new/scratch" || exit
  has_room || exit
  set -f
  "$java" $jvm $tuning $fleet_tuning -XX:DumpLoadedClassList="$new/scratch/classes" -cp "$home/$classpath" \
    mountaintour.cli.ArchiveTraining "$new/scratch" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$new/scratch/classes" \
      -XX:SharedArchiveFile="$new/scratch/classes.jsa" -cp "$home/$classpath" &&
    mv "$new/scratch/classes.jsa" "$new" || has_room || exit
  rm -rf "$new/scratch" && touch "$new/classes.jsa" || exit
  for file in java jar classes.jsa; do
    touch -r "$new/$file" "$new/$file.date" || exit
  done
  mv "$new" "$cache/archive.${new##*.}"
)

find_archive || { make_archive </dev/null >/dev/null 2>&1; find_archive; }
