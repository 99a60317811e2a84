"""Exports every model, and holds each file to the ONNX checker and to ONNX Runtime.

usage: check_onnx.py PATH/TO/trainer [MODEL.onnx ...]

The files that follow only go through the checker.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import onnx
import onnxruntime

TOLERANCE = 1e-4
BRIEF_RUN = ["--preset=quick", "--updates=5", "--set=generated_puzzles=4", "--set=warmup=1"]


def run(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stderr)
    return done.stdout


def gap_from_tract(trainer: str, name: str, folder: Path) -> float:
    model, sample_file = folder / "model.onnx", folder / "sample.json"
    run(trainer, "train", name, *BRIEF_RUN, "--out", folder)
    run(trainer, "export", folder, "--out", model, "--sample", sample_file)
    onnx.checker.check_model(model, full_check=True)
    sample = json.loads(sample_file.read_text())
    session = onnxruntime.InferenceSession(model)
    ports = zip(session.get_inputs(), sample["inputs"], sample["shapes"], strict=True)
    inputs = {port.name: np.array(it, np.float32).reshape(shape) for port, it, shape in ports}
    outputs = zip(session.run(None, inputs), sample["outputs"], strict=True)
    # As in the trainer's own check, the gap is a share of the largest output, if that is above 1.
    gaps = [np.abs(np.ravel(ours) - it).max() / max(1, np.abs(it).max()) for ours, it in outputs]
    return float(np.max(gaps))


def main(trainer: str, *shipped: str) -> None:
    for path in shipped:
        onnx.checker.check_model(path, full_check=True)
        print(f"{path}: passes the checker")
    for row in run(trainer, "list").splitlines()[1:]:
        name = row.split()[0]
        with tempfile.TemporaryDirectory() as folder:
            gap = gap_from_tract(trainer, name, Path(folder))
        print(f"{name}: passes the checker; ONNX Runtime is within {gap:.0e} of tract")
        if not gap <= TOLERANCE:
            sys.exit(f"{name}: that is over {TOLERANCE}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
