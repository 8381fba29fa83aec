"""The package works away from the checkout, whether it came as a wheel or from git."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest
from support.projects import ROOT

SHIPPED = ("compliance", "standards", "rulesets", "pyproject.toml", "README.md", "LICENSE")


def python(*arguments, **more):
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, encoding="utf-8", **more)


def wheel(folder):
    python("-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT, check=True)
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    folder.mkdir()
    for name in (*SHIPPED, ".gitignore"):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    for command in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "test"],
    ):
        subprocess.run(["git", *command], cwd=folder, capture_output=True, check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.thorough
@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_does_the_main_job(tmp_path, source):
    site, offline = tmp_path / "site", ("--no-deps", "--no-index", "--no-build-isolation")
    python("-m", "pip", "install", *offline, "--target", site, source(tmp_path / "source"), check=True)
    assert (site / "compliance/py.typed").exists()
    assert list(site.glob("*.dist-info/**/LICENSE"))
    # -S keeps an editable install of the checkout out of the way.
    paths = os.pathsep.join([str(site), sysconfig.get_path("purelib")])
    environment = os.environ | {"PYTHONPATH": paths, "PYTHONUTF8": "1", "LC_ALL": "C"}

    def compliance(*arguments):
        return python("-S", "-m", "compliance", *arguments, cwd=tmp_path, env=environment)

    for name in ("standards.py", "rulesets.py"):  # a user's own, which must not hide ours
        (tmp_path / name).write_text("raise SystemExit(99)")
    done = compliance("check", shutil.copytree(ROOT / "examples/warehouse", tmp_path / "warehouse"))
    assert done.returncode == 1, done.stderr
    assert "JGJ 94-2008 3.3.3" in done.stdout
    assert compliance("--version").stdout.strip() == next(site.glob("*.dist-info")).stem.partition("-")[2]
    templated = [
        ("init", "demo"),
        ("check", "demo", "-o", "r.html"),
        ("check", "demo", "-o", "r.docx"),
        ("standards", "new", "hunan"),
    ]
    for arguments in templated if source is wheel else templated[:2]:
        assert (done := compliance(*arguments)).returncode == 0, done.stderr
