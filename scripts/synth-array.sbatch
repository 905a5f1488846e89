#!/bin/bash
#SBATCH --job-name=leaky-synth
#SBATCH --array=0-7
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
#
# Runs one share of a batch for each task of the array; see docs/batches.md.
#
#   sbatch --array=0-15 synth-array.sbatch OUT STUDY...
#
# SYNTH   the path of the synth command, if it is not on the PATH or in ./node_modules/.bin
# SHARDS  the number of shares, when the array holds only some of them
set -euo pipefail

if [ "$#" -lt 2 ]; then
  echo "usage: sbatch --array=0-N $0 OUT STUDY..." >&2
  exit 2
fi
out=$1
shift
PATH="$PWD/node_modules/.bin:$PATH"
if [ -z "${SHARDS:-}" ] && [ "$SLURM_ARRAY_TASK_MAX" -ne $((SLURM_ARRAY_TASK_COUNT - 1)) ]; then
  echo "Number the array from 0 without gaps, or set SHARDS to the whole number of shares." >&2
  exit 2
fi

"${SYNTH:-synth}" --out "$out" --workers "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" -- "$@" &
synth=$!
# At the time limit Slurm sends SIGTERM, and kills the job as soon as this shell ends. So wait while synth stores its designs.
trap 'kill -TERM "$synth" 2>/dev/null || true; signalled=1' TERM INT
signalled=1
while [ "$signalled" -eq 1 ]; do
  signalled=0
  status=0
  wait "$synth" || status=$?
done

# An unmet study is a result, not a failed job.
[ "$status" -eq 3 ] || exit "$status"
