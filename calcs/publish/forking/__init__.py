"""Kernels that are copies of one process, which has imported the libraries already.

Importing them takes a page about as long as its own code. `calcs` is not among them: each kernel loads it anew, so that
the page's manifest sees every file. Only Linux forks such a process safely; elsewhere kernels start as usual.
"""

import atexit
import json
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jupyter_client.connect import KernelConnectionInfo
from jupyter_client.manager import AsyncKernelManager
from jupyter_client.provisioning.local_provisioner import LocalProvisioner

_ASKING = threading.Lock()


@cache
def _template(settings: frozenset[tuple[str, str]]) -> "subprocess.Popen[str]":
    others = {key: value for key, value in os.environ.items() if not _read_on_import(key)}
    command, pipe = [sys.executable, "-P", str(Path(__file__).with_name("template.py"))], subprocess.PIPE
    process = subprocess.Popen(
        command, stdin=pipe, stdout=pipe, env=others | dict(settings), text=True, start_new_session=True
    )
    atexit.register(process.communicate)
    return process


def _read_on_import(variable: str) -> bool:
    return variable.startswith(("PYTHON", "MPL")) or variable.endswith("_THREADS")


class _Copy:
    """A forked kernel, with as much of `Popen` as a provisioner uses. The template collects its exit status."""

    stdin = stdout = stderr = None
    returncode: int | None = None

    def __init__(self, arguments: list[str], folder: str, environment: Mapping[str, str]) -> None:
        with _ASKING:
            template = _template(frozenset(item for item in environment.items() if _read_on_import(item[0])))
            assert template.stdin and template.stdout
            print(json.dumps([arguments, folder, dict(environment)]), file=template.stdin, flush=True)
            if not (reply := template.stdout.readline()):
                raise ChildProcessError("the process from which kernels are copied has ended; see its message above")
        self.pid = int(reply)

    def send_signal(self, number: int) -> None:
        if self.returncode is None:
            try:
                os.kill(self.pid, number)
            except ProcessLookupError:
                self.returncode = 0

    def poll(self) -> int | None:
        self.send_signal(0)
        return self.returncode

    def wait(self) -> int | None:
        while self.poll() is None:
            time.sleep(0.01)
        return self.returncode

    def kill(self) -> None:
        self.send_signal(signal.SIGKILL)

    def terminate(self) -> None:
        self.send_signal(signal.SIGTERM)


class _Provisioner(LocalProvisioner):
    async def launch_kernel(self, cmd: list[str], **options: Any) -> KernelConnectionInfo:
        if cmd[0] != sys.executable or "ipykernel_launcher" not in cmd:
            return await super().launch_kernel(cmd, **options)
        folder = str(options.get("cwd") or Path.cwd())
        copy = _Copy(cmd[cmd.index("ipykernel_launcher") + 1 :], folder, options["env"])
        vars(self).update(process=copy, pid=copy.pid, pgid=copy.pid, cwd=folder)
        return self.connection_info


class Manager(AsyncKernelManager):
    """Starts its kernel as a copy, where that is safe."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        if sys.platform == "linux":
            self.provisioner = _Provisioner(kernel_spec=self.kernel_spec, parent=self)
