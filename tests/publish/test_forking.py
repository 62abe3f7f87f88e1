"""A kernel that is a copy behaves as one that was started anew."""

import os
import subprocess
import sys
import time

import nbformat
import psutil
import pytest
from nbclient import NotebookClient
from nbclient.exceptions import DeadKernelError

from calcs.publish import forking

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")]


def printed(code, folder, **variables):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
    client = NotebookClient(notebook, kernel_name="python3", kernel_manager_class=forking.Manager)
    client.execute(cwd=folder, env=os.environ | variables)
    return notebook.cells[0].outputs[0].text.split()


def test_each_has_the_libraries_its_own_folder_and_variables_and_nothing_of_the_last(tmp_path):
    code = """
import os, sys, tempfile
print("sympy" in sys.modules, "calcs" in sys.modules, hasattr(sys, "left"), os.getcwd(), tempfile.gettempdir())
import calcs
sys.left = True
"""
    for folder in (tmp_path / "one", tmp_path / "two"):
        folder.mkdir()
        assert printed(code, folder, TMPDIR=str(folder)) == ["True", "False", "False", str(folder), str(folder)]


def test_the_death_of_one_is_noticed_and_spares_the_next(tmp_path):
    with pytest.raises(DeadKernelError):
        printed("import os; os._exit(1)", tmp_path)
    assert printed("import subprocess; print(subprocess.run('exit 3', shell=True).returncode)", tmp_path) == ["3"]


def test_none_outlives_a_build_that_is_killed():
    code = """
import asyncio, os
from calcs.publish import forking
manager = forking.Manager(kernel_name="python3")
async def start():
    await manager.start_kernel()
    (client := manager.client()).start_channels()
    await client.wait_for_ready()
    print(manager.provisioner.pid, flush=True)
    os._exit(0)
asyncio.run(start())
"""
    pid = int(subprocess.run([sys.executable, "-c", code], stdout=subprocess.PIPE, check=True).stdout)
    for _ in range(600):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return
        except psutil.NoSuchProcess:
            return
        time.sleep(0.1)
    pytest.fail("the kernel is still running")
