"""The process that is copied. It runs as a script, so that nothing of `calcs` is in it.

Each line of its input asks for a kernel, and it answers with the kernel's process id. When its input closes it ends,
and any kernel that is left ends with it.
"""

import gc
import importlib
import json
import os
import signal
import sys
import tempfile

# What most pages import, themselves or through a library. The widgets must wait for their kernel.
_LIBRARIES = (
    *("ipykernel.kernelapp", "ipykernel.debugger"),
    *("numpy", "scipy.interpolate", "scipy.optimize", "scipy.sparse.linalg", "pandas"),
    *("sympy", "sympy.codegen.ast", "sympy.physics.units", "sympy.tensor.tensor"),
    *("matplotlib.pyplot", "matplotlib.backends.backend_agg"),
)


def _become_kernel(arguments: list[str], folder: str, environment: dict[str, str]) -> None:
    from ipykernel.kernelapp import IPKernelApp

    os.setsid()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    tempfile.tempdir = None
    sys.argv[1:] = arguments
    gc.enable()
    IPKernelApp.launch_instance(parent_handle=os.getppid())


def _serve() -> None:
    replies = os.dup(1)
    os.dup2(2, 1)
    os.environ.setdefault("MPLBACKEND", "module://matplotlib_inline.backend_inline")  # as a kernel would
    os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # no debugger will attach, so its warning is idle
    gc.disable()
    for name in _LIBRARIES:
        importlib.import_module(name)
    importlib.import_module("matplotlib.mathtext").MathTextParser("path").parse("$x$")  # builds its grammar
    gc.freeze()  # else each copy would walk over all these objects, and so copy their memory
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    for line in sys.stdin:
        if not (pid := os.fork()):
            os.close(replies)
            return _become_kernel(*json.loads(line))
        os.write(replies, b"%d\n" % pid)
    os._exit(0)


if __name__ == "__main__":
    _serve()
