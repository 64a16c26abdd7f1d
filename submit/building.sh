# shellcheck shell=bash
# What the scripts in this folder build on first use. They source this file.

submit_folder=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")" && pwd)
home=$(dirname "$submit_folder")
servers=$submit_folder/servers/target
# shellcheck source=submit/locale.sh
source "$submit_folder/locale.sh"
# shellcheck disable=SC2034 # For the scripts.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# The release archive has its job jar and Spark ready.
installed=false jar_folder=$home/app/target
# shellcheck disable=SC2034 # For the scripts.
if [[ -f $home/lib/unscramble-job.jar ]]; then installed=true jar_folder=$home/lib; fi

fail() {
  echo "$(basename "$0"): $1" >&2
  exit "${2:-2}"
}

# Runs Maven quietly, and shows the end of its output if it fails.
maven() {
  local output
  command -v mvn >/dev/null || fail 'Maven (mvn) is needed, and is not on the PATH'
  if ! output=$(mvn -B -q -Dmaven.test.skip=true "$@" package 2>&1 </dev/null); then
    tail -n 30 <<<"$output" >&2
    fail 'the build failed' 1
  fi
}

# A Spark home without its scripts, in $servers/spark, and Hadoop's servers, in $servers/hadoop.
fetch_servers() {
  if [[ ! $servers/fetched -nt $submit_folder/servers/pom.xml || ! $servers/fetched -nt $home/pom.xml ]]; then
    echo 'Fetching Spark and Hadoop from Maven' >&2
    rm -rf "${servers:?}"
    maven -f "$submit_folder/servers/pom.xml"
    touch "$servers/spark/RELEASE" "$servers/fetched"
  fi
}

# Arguments: the jar, and options for Maven.
build_job_jar() {
  if $installed; then
    [[ -f $1 ]] || fail "the release archive has no $(basename "$1"); CUDA needs a clone, and --device opencl does not"
  elif [[ ! -f $1 || -n $(find "$home"/pom.xml "$home"/*/pom.xml "$home"/*/src/main "$home"/conf -newer "$1" -print -quit) ]]; then
    echo "Building $(basename "$1")" >&2
    maven -f "$home/pom.xml" -Darchive.skip "${@:2}"
  fi
}
