"""Run real Home Assistant in a process of its own, and talk to it as a browser would."""

import asyncio
from contextlib import suppress
import os
from pathlib import Path
import signal
import socket
from typing import Any, Self

import aiohttp

from .config_dir import LOOPBACK, ROOT, ConfigDir

NEWEST_PYTHON = ROOT / ".venvs/demo/bin/python"
USERNAME = PASSWORD = "demo"
# Generous, for a small machine that is also running the tests.
START_SECONDS = 240
STOP_SECONDS = 60
TOKEN_DAYS = 365
# Containers often turn the cache off, and then most of each start is spent compiling.
_KEEP_BYTECODE = {"PYTHONDONTWRITEBYTECODE": ""}


class StartError(Exception):
    """Home Assistant did not come up."""


def free_port(port: int = 0) -> int:
    """Return `port` if it is free, or any free port for 0."""
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, port))
        except OSError as error:
            raise StartError(f"Cannot use port {port}: {error.strerror}") from error
        return int(probe.getsockname()[1])


class Instance:
    """One Home Assistant. It can be stopped or killed, and started again on the same files."""

    def __init__(self, config: ConfigDir, port: int = 0, python: Path = NEWEST_PYTHON) -> None:
        self.config = config
        self.port = free_port(port)
        self.url = f"http://{LOOPBACK}:{self.port}"
        self.log = config.path / "output.log"
        self.token = ""
        self._python = python
        self._process: asyncio.subprocess.Process | None = None
        config.listen_on(self.port)

    async def __aenter__(self) -> Self:
        try:
            await self.start()
        except BaseException:
            await self.stop()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    async def start(self) -> None:
        """Start, create the user if there is none yet, and wait until all is running."""
        # On a port that is taken, Home Assistant would fall back to listening on every address.
        free_port(self.port)
        with self.log.open("ab") as log:
            self._process = await asyncio.create_subprocess_exec(
                *(self._python, "-P", "-m", "homeassistant", "--skip-pip", "-c", self.config.path),
                stdout=log,
                stderr=log,
                cwd=self.config.path,
                env=os.environ | _KEEP_BYTECODE | {"PYTHONPATH": str(self.config.path / "lib")},
                start_new_session=True,  # Ctrl-C is ours to pass on, once
            )
        async with asyncio.timeout(START_SECONDS):
            while self._process.returncode is None:
                with suppress(aiohttp.ClientError):
                    self.token = self.token or await self._create_user()
                    if (await self.rest("/api/config"))["state"] == "RUNNING":
                        return
                await asyncio.sleep(0.25)
        raise StartError(f"Home Assistant stopped while starting; see {self.log}")

    async def stop(self, how: signal.Signals = signal.SIGTERM) -> None:
        """Stop, by force if need be."""
        if self._process and self._process.returncode is None:
            self._process.send_signal(how)
            try:
                await asyncio.wait_for(self._process.wait(), STOP_SECONDS)
            except TimeoutError:
                await self.stop(signal.SIGKILL)

    async def wait(self) -> int:
        """Wait until the process ends, and return its exit status."""
        assert self._process
        return await self._process.wait()

    async def rest(self, path: str, body: Any = None) -> Any:
        """Get a path of the REST API, or post to it if there is a body."""
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        method = "GET" if body is None else "POST"
        async with aiohttp.request(
            method, self.url + path, json=body, headers=headers, raise_for_status=True
        ) as response:
            return await response.json()

    async def command(self, kind: str, token: str | None = None, **fields: Any) -> Any:
        """Send one websocket command, and return its result."""
        async with (
            aiohttp.ClientSession() as session,
            session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket_,
        ):
            await socket_.receive_json()
            await socket_.send_json({"type": "auth", "access_token": token or self.token})
            await socket_.receive_json()
            await socket_.send_json({"id": 1, "type": kind, **fields})
            reply = await socket_.receive_json()
        if not reply["success"]:
            raise RuntimeError(f"{kind}: {reply['error']}")
        return reply["result"]

    def browser_tokens(self) -> dict[str, Any]:
        """Return what the frontend keeps in localStorage.hassTokens once logged in."""
        return {
            "hassUrl": self.url,
            "clientId": f"{self.url}/",
            "access_token": self.token,
            "refresh_token": "",
            "token_type": "Bearer",
            "expires": 2**52,
            "expires_in": TOKEN_DAYS * 86400,
        }

    async def _create_user(self) -> str:
        client = {"client_id": f"{self.url}/"}
        user = {"name": "Demo", "username": USERNAME, "password": PASSWORD, "language": "en"}
        code = (await self.rest("/api/onboarding/users", user | client))["auth_code"]
        grant = {"grant_type": "authorization_code", "code": code} | client
        async with aiohttp.request("POST", f"{self.url}/auth/token", data=grant) as response:
            session_token = (await response.json())["access_token"]
        token = await self.command(
            "auth/long_lived_access_token", session_token, client_name="Demo", lifespan=TOKEN_DAYS
        )
        return str(token)
