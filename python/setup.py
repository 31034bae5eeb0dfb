"""Has Maven build the command line, and puts it into the wheel."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

PROJECT = Path(__file__).resolve().parent.parent
JAR = PROJECT / "dist/target/corridor.jar"
CARRIED = [JAR, PROJECT / "dist/src/lib/start.sh", PROJECT / "LICENSE"]
BUILD = "--batch-mode --quiet -Prelease -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip package"


def is_stale() -> bool:
    sources = [*PROJECT.glob("**/pom.xml"), *PROJECT.glob("*/src/main/**/*")]
    return not JAR.is_file() or any(file.stat().st_mtime > JAR.stat().st_mtime for file in sources)


def build_jar() -> None:
    if not (PROJECT / "pom.xml").is_file():
        raise SystemExit("error: Corridor's Java sources are missing; install from its repository")
    home = os.environ.get("JAVA_HOME")
    maven = shutil.which("mvn")
    if maven is None or not shutil.which("javac", path=home and os.path.join(home, "bin") or None):
        raise SystemExit("error: building Corridor needs a JDK (17 or later) and Maven on the PATH")
    if subprocess.call([maven, *BUILD.split()], cwd=PROJECT) != 0:
        raise SystemExit("error: Maven could not build Corridor; it needs a JDK, 17 or later")


class BuildWithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if is_stale():
            build_jar()
        for file in CARRIED:
            shutil.copy(file, Path(self.build_lib, "corridor"))


setup(cmdclass={"build_py": BuildWithJar})
