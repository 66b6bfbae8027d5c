"""Print the lowest version of each dependency that pyproject.toml allows, as requirements."""

import tomllib
from pathlib import Path

pyproject = Path(__file__).parent.parent / "pyproject.toml"
for dependency in tomllib.loads(pyproject.read_text(encoding="utf-8"))["project"]["dependencies"]:
    name, lowest = dependency.split(">=")
    print(f"{name}=={lowest}")
