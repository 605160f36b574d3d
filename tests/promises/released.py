"""What release 1.0.0 left: the kept samples, or the larger set that `dev.py promises` has just had it make."""

import json
import os
from pathlib import Path

LEFT = Path(os.environ.get("ROPEDESK_RELEASED") or Path(__file__).parent / "samples" / "1.0.0")
ANSWERS = [json.loads(line) for line in (LEFT / "answers.jsonl").read_text(encoding="utf-8").splitlines()]
