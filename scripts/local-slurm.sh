#!/usr/bin/env bash
# Starts or stops a one-node Slurm cluster on loopback, with all its files in DIR. It needs root, and Debian's
# munge, slurmctld, slurmd and slurm-client. Clients find it through SLURM_CONF=DIR/slurm.conf.
set -euo pipefail

if [ $# -ne 2 ] || [[ ! $1 =~ ^(start|stop)$ ]]; then
  echo "Usage: $0 start|stop DIR" >&2
  exit 2
fi
mkdir -p "$2"
dir=$(cd "$2" && pwd)
export SLURM_CONF="$dir/slurm.conf"
PATH="$PATH:/usr/sbin"

free_port() {
  node -e "const s = require('net').createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })"
}

daemon() {
  setsid "$@" </dev/null >"$dir/$1.out" 2>&1 &
  echo $! >>"$dir/pids"
}

start() {
  local host
  host=$(hostname -s)
  chmod 755 "$dir"
  # Jobs saved by an earlier cluster in this folder would hold its node.
  rm -rf "$dir/slurmctld-state" "$dir/slurmd-spool"
  mkdir -p "$dir/slurmctld-state" "$dir/slurmd-spool"
  (umask 077 && head -c 1024 /dev/urandom >"$dir/munge.key")
  # MaxArraySize is tiny, so that the tests must split their arrays.
  cat >"$SLURM_CONF" <<CONF
ClusterName=medlatin
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$dir/munge.socket
StateSaveLocation=$dir/slurmctld-state
SlurmdSpoolDir=$dir/slurmd-spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=2
MaxArraySize=${MAX_ARRAY_SIZE:-4}
NodeName=$host NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=4096
PartitionName=main Nodes=$host Default=YES State=UP
PartitionName=closed Nodes=$host State=DOWN
CONF
  daemon munged --foreground --force --key-file="$dir/munge.key" --socket="$dir/munge.socket" \
    --pid-file="$dir/munge.pid" --seed-file="$dir/munge.seed"
  for _ in $(seq 50); do [ -S "$dir/munge.socket" ] || sleep 0.1; done
  daemon slurmctld -D
  daemon slurmd -D -N "$host"
  for _ in $(seq 60); do
    [ "$(sinfo --noheader --partition=main --format=%T 2>/dev/null)" = idle ] && return
    sleep 0.5
  done
  echo "Slurm did not come up:" >&2
  tail -n 20 "$dir"/*.out >&2
  stop
  exit 1
}

stop() {
  [ -f "$dir/pids" ] || return 0
  timeout 10 scancel --quiet --user="$(id -un)" || true
  for _ in $(seq 20); do [ -z "$(timeout 5 squeue --noheader 2>/dev/null)" ] || sleep 0.5; done
  xargs kill <"$dir/pids" 2>/dev/null || true
  sleep 1
  xargs kill -KILL <"$dir/pids" 2>/dev/null || true
  rm "$dir/pids"
}

"$1"
