#!/usr/bin/env bash
# A private one-node Slurm on loopback: cluster.sh FOLDER CONTROLLER_PORT NODE_PORT [SETTING...]
# It prints "ready" once jobs can be submitted with SLURM_CONF=FOLDER/slurm.conf, and stops its
# daemons when its standard input closes, so that they never outlive the test that started them.
# cluster.sh --check tells by its exit code whether this machine can run one.
set -euo pipefail
export PATH="$PATH:/usr/sbin:/usr/local/sbin"

# Slurm's daemons bind to the address of the host's name, whatever slurm.conf says. Where that is
# not loopback, they get a host name of their own, which takes root.
address=$(getent -s files ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
if [[ $address != 127.* ]]; then
  [[ $(hostname) != localhost ]]
  exec unshare --uts bash -c 'hostname localhost && exec bash "$@"' - "$0" "$@"
fi
if [[ $1 == --check ]]; then
  for program in munged slurmctld slurmd sbatch; do command -v "$program" >/dev/null; done
  exit
fi

folder=$1 controller_port=$2 node_port=$3
shift 3
export SLURM_CONF="$folder/slurm.conf"
user=$(id -un)

mkdir -p "$folder/state" "$folder/spool"
(umask 077 && head -c 128 /dev/urandom >"$folder/munge.key")
cat >"$SLURM_CONF" <<CONF
ClusterName=stillwater
SlurmctldHost=localhost($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
KillWait=2
NodeName=node NodeHostname=localhost NodeAddr=$address CPUs=2
PartitionName=main Nodes=node Default=YES State=UP
$(printf '%s\n' "$@")
CONF

daemons=()
start() {
  "$@" </dev/null >"$folder/$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}
await() {
  for _ in $(seq 300); do
    if "$@"; then return; fi
    sleep 0.1
  done
  tail -n 20 "$folder"/*.log >&2
  return 1
}
node_is_idle() { [[ $(sinfo --noheader --partition=main --format=%T 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader 2>/dev/null) ]]; }
stop() {
  if [[ -n ${ready:-} ]]; then
    scancel --user="$user" || true
    await queue_is_empty || true
  fi
  for pid in "${daemons[@]}"; do
    kill "$pid" 2>/dev/null || true
    wait "$pid" || true
  done
}
trap stop EXIT

start munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
  --pid-file="$folder/munged.pid" --seed-file="$folder/munge.seed"
await test -S "$folder/munge.socket"
start slurmctld -D
start slurmd -D -N node
await node_is_idle
ready=yes
echo ready
cat >/dev/null
