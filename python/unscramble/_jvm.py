"""Starts the JVM on first use, and turns Java's exceptions into Python's."""

import os
import re
import shlex
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype

_HOME = Path(__file__).parent / "home"
_INSTALL = (
    "install Java 17 or later (apt install openjdk-17-jre-headless, "
    "or conda install openjdk), or point JAVA_HOME at it"
)
_starting = threading.Lock()


def java(name: str) -> Any:
    """One of our classes, such as python.Call."""
    with _starting:
        if not jpype.isJVMStarted():
            _start()
    if jpype.JClass("java.lang.System").getProperty("unscramble.home") is None:
        raise RuntimeError(
            "another library has started a JVM in this process; "
            "use unscramble before it, so that the JVM gets our jar and options"
        )
    return jpype.JClass(f"org.unscramble.{name}")


def strings(texts: list[str]) -> Any:
    return jpype.JClass("java.util.Arrays").asList(jpype.JString[:](texts))


@contextmanager
def translated() -> Iterator[None]:
    try:
        yield
    except jpype.JException as failure:
        raise in_python(failure) from None


def in_python(failure: Any) -> BaseException:
    """Only a fault of ours keeps its Java trace."""
    kinds = {
        "org.unscramble.env.InvalidInputException": ValueError,
        "org.unscramble.env.UnsolvableException": ValueError,
        "java.io.IOException": ValueError,
        "org.unscramble.search.devices.DeviceException": RuntimeError,
    }
    for name, kind in kinds.items():
        if isinstance(failure, jpype.JClass(name)):
            return kind(str(failure.getMessage()))
    if isinstance(failure, jpype.JClass("java.lang.OutOfMemoryError")):
        return MemoryError("the JVM's heap is full; raise UNSCRAMBLE_HEAP")
    return RuntimeError(f"a fault in Unscramble: {failure.stacktrace()}")


def _start() -> None:
    try:
        library = Path(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise RuntimeError(f"no Java was found; {_INSTALL}") from None
    # An old JVM would refuse the options, and say nothing of its age.
    for folder in library.resolve().parents[:5]:
        release = folder / "release"
        text = release.read_text() if release.is_file() else ""
        version = re.search(r'JAVA_VERSION="((\d+)[^"]*)"', text)
        if version and int(version[2]) < 17:
            raise RuntimeError(f"the Java in {folder} is {version[1]}; {_INSTALL}")
    lines = (_HOME / "conf/jvm.options").read_text().splitlines()
    heap = os.environ.get("UNSCRAMBLE_HEAP")
    with _without_incubator_warning():
        jpype.startJVM(
            *(line for line in lines if line.startswith("-")),
            f"-Dunscramble.home={_HOME}",
            "-Dslf4j.internal.verbosity=ERROR",
            f"-Xmx{heap}" if heap else "-XX:MaxRAMPercentage=60",
            "-XX:+UseParallelGC",
            # Signals stay Python's.
            "-Xrs",
            *shlex.split(os.environ.get("UNSCRAMBLE_JAVA_OPTS", "")),
            jvmpath=str(library),
            classpath=[
                str(_HOME / "unscramble.jar"),
                *filter(None, os.getenv("UNSCRAMBLE_CLASSPATH", "").split(os.pathsep)),
            ],
            interrupt=False,
        )
    jpype.JClass("org.unscramble.network.integers.WarmUp").startInBackground()


@contextmanager
def _without_incubator_warning() -> Iterator[None]:
    """The JVM warns of the vector module at every start, and has no switch for it."""
    kept = os.dup(2)
    with tempfile.TemporaryFile("w+") as caught:
        os.dup2(caught.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(kept, 2)
            os.close(kept)
            caught.seek(0)
            sys.stderr.writelines(line for line in caught if "incubator" not in line)
