"""Puts the jar, the JVM's options and the shipped models into the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJava(build_py):
    def run(self) -> None:
        super().run()
        maven = shutil.which("mvn")
        if maven is None or not (ROOT / "pom.xml").exists():
            raise SystemExit(
                "Building needs the whole repository, a JDK (17 or later) and Maven."
            )
        skipped = ["-Dmaven.test.skip=true", "-Darchive.skip=true"]
        command = [maven, "-B", "-q", "-Pwheel", "-pl", "python", "-am", *skipped]
        subprocess.run([*command, "package"], cwd=ROOT, check=True)
        home = Path(self.build_lib, "unscramble", "home")
        shutil.rmtree(home, ignore_errors=True)
        for folder in "conf", "models":
            shutil.copytree(ROOT / folder, home / folder)
        shutil.copy(ROOT / "python/target/wheel/unscramble.jar", home)
        shutil.copy(ROOT / "LICENSE", home)


setup(cmdclass={"build_py": BuildWithJava})
