# shellcheck shell=bash
# What the scripts for each cluster manager share: their options, the settings that follow, and the submission.

# shellcheck source=submit/building.sh
source "$(dirname "${BASH_SOURCE[0]}")/building.sh"

master='' image='' deploy_mode='' executors=2 cores=1 memory=4g gpus=false dry_run=false java_home=''
settings=() user_settings=() job=() files=()

usage() {
  cat <<END
Usage: $0 [OPTIONS] (run | train | evaluate | tune | compare | compete) PUZZLE [the command's options]

$1
  --executors N       how many executors, each of which is by default one worker; default 2
  --cores N           of each executor; default 1
  --memory SIZE       the heap of each executor and of the driver; default 4g
  --gpus              one GPU for each executor, with the jar that is built with CUDA unless the job has --device opencl
  --java-home DIR     the JDK, 17 or later, on the cluster's machines, if their usual one is older
  --conf KEY=VALUE    any Spark property; it wins over the script's own
  --dry-run           print the command, and do nothing

Jars in UNSCRAMBLE_CLASSPATH go along. spark-submit is taken from SPARK_HOME or the PATH, or else from Maven.
END
}

# Arguments: the help for this script's own options, and then the command line.
read_options() {
  local help=$1 option
  shift
  while (($# > 0)); do
    option=$1
    shift
    if [[ $option == --*=* ]]; then
      set -- "${option#*=}" "$@"
      option=${option%%=*}
    fi
    case $option in
    -h | --help) usage "$help" && exit 0 ;;
    --dry-run) dry_run=true ;;
    --gpus) gpus=true ;;
    --master | --image | --deploy-mode | --executors | --cores | --memory | --java-home | --conf | --config)
      (($# > 0)) || fail "$option needs a value"
      take_option "$option" "$1"
      shift
      ;;
    -*)
      ((${#job[@]} > 0)) || fail "unknown option $option; see $0 --help"
      job+=("$option")
      ;;
    *) job+=("$option") ;;
    esac
  done
  [[ ${job[0]:-} =~ ^(run|train|evaluate|tune|compare|compete)$ ]] || fail "give run, train, evaluate, tune, compare or compete, and its arguments; see $0 --help"
  [[ $executors =~ ^[1-9][0-9]*$ && $cores =~ ^[1-9][0-9]*$ ]] || fail '--executors and --cores take a whole number'
  [[ $memory =~ ^[1-9][0-9]*[mg]$ ]] || fail "--memory takes a size such as 4g, not '$memory'"
  [[ $deploy_mode =~ ^(client|cluster)$ ]] || fail "--deploy-mode is client or cluster, not '$deploy_mode'"
}

# shellcheck disable=SC2034 # Each script reads those that it needs.
take_option() {
  case $1 in
  --master) master=$2 ;;
  --image) image=$2 ;;
  --deploy-mode) deploy_mode=$2 ;;
  --executors) executors=$2 ;;
  --cores) cores=$2 ;;
  --memory) memory=$2 ;;
  --java-home) java_home=$2 ;;
  --conf) user_settings+=("$2") ;;
  --config) job+=(--config "$2") ;;
  esac
}

# A driver on the cluster finds its configuration files, and those beside them that they may include, in its folder.
ship_configuration() {
  local i file
  for ((i = 1; i < ${#job[@]}; i++)); do
    if [[ ${job[i - 1]} == --config && ${job[i]} != *://* ]]; then
      [[ -f ${job[i]} ]] || fail "there is no file ${job[i]}"
      for file in "${job[i]}" "$(dirname "${job[i]}")"/*.conf; do
        [[ ! -f $file || " ${files[*]:-} " == *"/$(basename "$file") "* ]] || files+=("$(cd "$(dirname "$file")" && pwd)/$(basename "$file")")
      done
      job[i]=$(basename "${job[i]}")
    fi
  done
}

# Argument: the folder of the job jar, as the cluster sees it; empty for the one that is built here.
submit() {
  local jar=${1:-$jar_folder}/unscramble-job.jar command setting driver_options
  driver_options=$(grep '^-' "$home/conf/jvm.options" | tr '\n' ' ')
  # ND4J's arrays live off the heap, so a container gets room for as much again. This limit covers only JavaCPP's own.
  local off_heap="-Dorg.bytedeco.javacpp.maxbytes=$memory -Dorg.bytedeco.javacpp.maxphysicalbytes=0"
  [[ $deploy_mode == cluster ]] || driver_options+="\"-Dlog4j2.configurationFile=$home/conf/log4j2.properties\" "
  settings+=(
    "spark.driver.memory=$memory" "spark.driver.memoryOverhead=$memory"
    "spark.executor.memory=$memory" "spark.executor.memoryOverhead=$memory" "spark.executor.cores=$cores"
    spark.serializer=org.apache.spark.serializer.KryoSerializer spark.kryoserializer.buffer.max=2047m
    "spark.driver.extraJavaOptions=$driver_options$off_heap" "spark.executor.extraJavaOptions=$off_heap"
    # Executors that are pre-empted take tasks with them.
    spark.task.maxFailures=8
  )
  [[ -z $java_home ]] || settings+=("spark.executorEnv.JAVA_HOME=$java_home" "spark.yarn.appMasterEnv.JAVA_HOME=$java_home")
  if $gpus; then
    # The driver only holds the average, and Spark gave it no GPU.
    settings+=(spark.{yarn.appMasterEnv,kubernetes.driverEnv}.BACKEND_PRIORITY_CPU=1000)
    export BACKEND_PRIORITY_CPU=1000
    [[ " ${job[*]}" =~ \ (--device[\ =]|device=)opencl ]] || jar=${jar%.jar}-cuda.jar
    settings+=(
      spark.executor.resource.gpu.amount=1 spark.task.resource.gpu.amount=1 "spark.task.cpus=$cores"
      # So that CUDA numbers the GPUs as nvidia-smi does.
      spark.executorEnv.CUDA_DEVICE_ORDER=PCI_BUS_ID
    )
  fi

  if [[ -n ${SPARK_HOME:-} ]]; then
    command=("$SPARK_HOME/bin/spark-submit")
  elif command -v spark-submit >/dev/null || [[ $master == k8s:* ]]; then
    command=(spark-submit)
  else
    $dry_run || fetch_servers
    command=(env "SPARK_HOME=$servers/spark" "$java" "@$home/conf/jvm.options" "-Xmx$memory"
      "-Dlog4j2.configurationFile=$home/conf/log4j2.properties"
      -cp "$servers/spark/jars/*${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}" org.apache.spark.deploy.SparkSubmit)
  fi
  command+=(--master "$master" --deploy-mode "$deploy_mode" --class org.unscramble.app.Main)
  for setting in "${settings[@]}" ${user_settings[@]+"${user_settings[@]}"}; do
    command+=(--conf "$setting")
  done
  ((${#files[@]} == 0)) || command+=(--files "$(IFS=, && echo "${files[*]}")")
  [[ -z ${UNSCRAMBLE_CLASSPATH:-} ]] || command+=(--jars "${UNSCRAMBLE_CLASSPATH//:/,}")
  command+=("$jar" "${job[@]}")

  if $dry_run; then
    for setting in "${command[@]}"; do
      [[ $setting == --* || $setting == "$jar" ]] && printf '\\\n  '
      [[ $setting =~ ^[A-Za-z0-9_./:=,@+-]+$ ]] && printf '%s ' "$setting" || printf "'%s' " "${setting//\'/\'\\\'\'}"
    done
    echo
    return
  fi
  command -v "${command[0]}" >/dev/null || fail "${command[0]} was not found; install Spark 3.5 or 4, and set SPARK_HOME"
  if [[ -z $1 ]]; then
    if [[ $jar == *-cuda.jar ]]; then build_job_jar "$jar" -Pcuda; else build_job_jar "$jar"; fi
  fi
  # ND4J would try CUDA first, and print a stack trace where there is none.
  [[ -e /dev/nvidiactl || -e /dev/dxg ]] || export BACKEND_PRIORITY_CPU=1000
  [[ $master == k8s:* ]] || exec "${command[@]}"
  # For Kubernetes, spark-submit exits with 0 whatever became of the driver, and only logs its code.
  local log code
  log=$(mktemp)
  "${command[@]}" 2>&1 | tee "$log" >&2
  code=$(sed -n 's/^[[:space:]]*exit code: \([0-9][0-9]*\).*/\1/p' "$log" | tail -n 1)
  rm "$log"
  [[ -n $code ]] || fail "spark-submit logged no exit code of the driver; ask kubectl what became of it" 1
  exit "$code"
}
