#!/usr/bin/env bash
# Starts a one-node Slurm on loopback, runs a job array of shards, and checks that they merge to the undivided run.
# It stops only the daemons that it started, and touches no system configuration.
source "$(dirname "$0")/simulation-common.sh"
PATH=$PATH:/usr/sbin
tools/setup.sh munge slurmctld slurmd slurm-client

# The daemons listen on the address of the machine's name. Where that is not 127.0.0.1, they get a name of their own.
if [[ $(getent ahostsv4 "$(uname -n)" | awk 'NR == 1 { print $1 }') != 127.0.0.1 ]]; then
    [[ $(uname -n) != localhost ]] || { echo 'localhost must be 127.0.0.1' >&2 && exit 1; }
    as_root=()
    ((EUID == 0)) || as_root=(--map-root-user)
    LDPCGEN=$LDPCGEN exec unshare "${as_root[@]}" --uts sh -c 'hostname localhost && exec bench/slurm.sh'
fi

# The folder is not below the repository, since a socket's path must be short.
work=$(mktemp -d)
chmod 755 "$work"
daemons=()
stop() {
    local status=$?
    ((status == 0)) || tail -n 20 "$work"/*.log >&2
    if ((${#daemons[@]})); then kill "${daemons[@]}" 2>/dev/null || true; fi
    wait
    rm -rf "$work"
}
trap stop EXIT

port=${SLURM_TEST_PORT:-16817}
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=ldpcgen
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/munge
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=localhost Default=YES State=UP
END
mkdir "$work"/{state,spool}
(umask 077 && head -c 128 /dev/urandom >"$work/munge.key")

# start NAME COMMAND...
start() {
    "${@:2}" >"$work/$1.log" 2>&1 &
    daemons+=($!)
}
wait_until() {
    for _ in {1..120}; do
        if "$@"; then return; fi
        sleep 0.5
    done
    echo "timed out: $*" >&2
    return 1
}
node_is_idle() { [[ $(sinfo --noheader --format %T 2>/dev/null) == idle ]]; }

start munged munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" \
    --pid-file "$work/munged.pid" --seed-file "$work/munge.seed"
wait_until test -S "$work/munge.socket"
start slurmctld slurmctld -D
start slurmd slurmd -D -N localhost
wait_until node_is_idle

# /proc/net/tcp lists a socket that listens on every address as 00000000:PORT.
if grep -E " 0+:($(printf '%04X|%04X' "$port" $((port + 1)))) " /proc/net/tcp; then
    echo 'Slurm listens beyond loopback' >&2
    exit 1
fi

run=(wifi-648-r12 --ebn0 1.5:0.5:2.5 --errors 1e6 --max-frames 50000)
shards="$work/it's a run"
ldpcgen slurm --shards 4 -o "$shards" -- "${run[@]}"
timeout 300 sbatch --wait --chdir "$shards" "$shards/job.sbatch"
ldpcgen merge "$shards"/shard-*.json -o "$work/merged.csv"
ber "${run[@]}" -o "$work/whole.csv"
cmp "$work/merged.csv" "$work/whole.csv"
echo 'The 4 shards from Slurm merge to exactly the undivided run.'
