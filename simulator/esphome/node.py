"""Build an ESPHome configuration for `host`, and run the program."""

import asyncio
import base64
from collections.abc import Mapping
import fcntl
import hashlib
import os
from pathlib import Path
import shutil
import subprocess

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
ESPHOME = ROOT / ".venvs/esphome/bin/esphome"
CACHE = ROOT / ".esphome"

type States = Mapping[str, float | bool | str]


def write_secrets(folder: Path) -> None:
    """Write stand-ins for what the example asks of its user's secrets.yaml."""
    key = base64.b64encode(bytes(range(32))).decode()
    lines = ("wifi_ssid: example", "wifi_password: example-only", f'pilot_rig_key: "{key}"')
    (folder / "secrets.yaml").write_text("\n".join(lines))


def run_esphome(command: str, configuration: Path) -> str:
    """Run one ESPHome command and return its output, which a failure carries too."""
    environment = {
        **os.environ,
        "ESPHOME_DATA_DIR": str(CACHE),
        "PATH": f"{ESPHOME.parent}{os.pathsep}{os.environ['PATH']}",
    }
    done = subprocess.run(
        [ESPHOME, command, configuration],
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"esphome {command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def build(name: str) -> Path:
    """Return the program for NAME.yaml, compiling it only if a source has changed."""
    sources = [
        ROOT / "requirements/esphome.txt",
        *ROOT.glob("examples/*.yaml"),
        *(path for path in HERE.rglob("*") if path.suffix in {".yaml", ".h", ".cpp"}),
    ]
    sources = [path for path in sources if path.name != "secrets.yaml"]
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(sources))).hexdigest()
    program = CACHE / f"{name}-{digest[:16]}"
    CACHE.mkdir(exist_ok=True)
    with (CACHE / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # parallel test workers build it once
        if not program.exists():
            write_secrets(HERE)
            run_esphome("compile", HERE / f"{name}.yaml")
            for outdated in CACHE.glob(f"{name}-*"):
                outdated.unlink()
            shutil.move(CACHE / "build" / name / ".pioenvs" / name / "program", program)
    return program


class Node:
    """One running program. It listens on loopback only, and keeps its port over restarts."""

    _process: asyncio.subprocess.Process

    def __init__(self, program: Path, flash: Path, key: str = "") -> None:
        self.port = 0
        self.key = key
        self._program = program
        self._flash = flash

    async def start(self, states: States) -> None:
        """Boot, and return once the node listens."""
        self._process = await asyncio.create_subprocess_exec(
            self._program,
            env={
                "NODE_PORT": str(self.port),
                "NODE_KEY": self.key,
                "ESPHOME_PREFDIR": str(self._flash),
            },
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self.publish(states)
        assert self._process.stdout
        self.port = int((await self._process.stdout.readline()).removeprefix(b"listening"))

    def publish(self, states: States) -> None:
        """Have the node's sensors report these states, by name."""
        assert self._process.stdin
        self._process.stdin.write("".join(f"{n}={s}\n" for n, s in states.items()).encode())

    def signal(self, number: int) -> None:
        """Send a signal: SIGSTOP makes a node that has dropped off the network without a word."""
        self._process.send_signal(number)

    async def kill(self) -> None:
        """Cut the power."""
        if self._process.returncode is None:
            self._process.kill()
        await self._process.communicate()
