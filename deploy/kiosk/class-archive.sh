# Class data sharing for "kiosk run": Java maps one archive instead of reading thousands of classes from jars.
# The start script and the launcher both source this file.

# use_class_archive FOLDER JAVA OPTIONS_FILE CLASSPATH JARS...
# Puts the JVM options for the archive into the array "sharing", given the user's own in the array "options". If there is
# no archive for these jars, this Java and these options, it makes one in the background, for the next start.
use_class_archive() {
  local folder=$1 java=$2 defaults=$3 classpath=$4 inputs archive
  shift 4
  inputs=$(stat -L -c '%n %s %Y' "${java%/bin/java}/lib/modules" "$defaults" "$@" 2>/dev/null) || return 0
  inputs=$(cksum <<<"$inputs ${options[*]:-}")
  archive=$folder/classes-${inputs%% *}.jsa
  if [[ -O $archive ]]; then
    # Java does without an archive whose checksum is wrong.
    sharing=("-XX:SharedArchiveFile=$archive" -XX:+VerifySharedSpaces)
  elif mkdir -p "$folder" 2>/dev/null && [[ -O $folder && -w $folder ]]; then
    (make_class_archive "$archive" "$java" "@$defaults" ${options[@]+"${options[@]}"} -cp "$classpath" &) </dev/null &>/dev/null
  fi
}

# make_class_archive ARCHIVE JAVA_AND_ITS_OPTIONS...
make_class_archive() {
  local archive=$1 folder=${1%/*} least_free_kilobytes=500000
  shift
  exec 9>"$folder/lock"
  flock --nonblock 9 || return 0
  rm -f "$folder"/classes-*.jsa "$folder"/draft.*
  # The journal needs the room more.
  (($(df -k --output=avail "$folder" | tail -1) > least_free_kilobytes)) || return 0
  nice -n 19 "$@" "-XX:DumpLoadedClassList=$folder/draft.list" dev.smartbox.kiosk.KioskCommand rehearse &&
    nice -n 19 "$@" -Xshare:dump \
      "-XX:SharedClassListFile=$folder/draft.list" "-XX:SharedArchiveFile=$folder/draft.jsa" &&
    sync "$folder/draft.jsa" && mv "$folder/draft.jsa" "$archive" || true
  rm -f "$folder"/draft.*
}
