"""Do the product's main job with an installed copy, twice: with no cache, and then with the one that leaves.

    python tools/main_job.py            with the Python that it is installed in
    python tools/main_job.py --floors   prints the lowest version of each dependency that pyproject.toml allows
    python tools/main_job.py --pythons  prints the oldest and the newest supported Python on this machine

Between them the commands call on every dependency.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
VERDICTS = (0, 1, 3)


def floors() -> list[str]:
    wanted = [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["dask"]]
    if unbounded := [each for each in wanted if ">=" not in each]:
        raise SystemExit(f"These state no lowest version: {unbounded}")
    return [each.partition(",")[0].replace(">=", "==") for each in wanted]


def pythons() -> list[str]:
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    named = [file for folder in os.get_exec_path() for file in Path(folder).glob("python3.*")]
    oldest, found = tuple(map(int, re.findall(r"\d+", PROJECT["requires-python"]))), {}
    for file in (*named, *pyenv.glob("versions/*/bin/python3"), Path(sys.executable)):
        if re.fullmatch(r"python[\d.]*", file.name):
            asked = "import ensurepip, ssl, sys; assert sys.version_info[3] == 'final'; print(*sys.version_info[:3])"
            done = subprocess.run([file, "-c", asked], capture_output=True, text=True)
            if done.returncode == 0 and (version := tuple(map(int, done.stdout.split()))) >= oldest:
                found[version] = str(file)
    return list(dict.fromkeys([found[min(found)], found[max(found)]]))


def compliance(*arguments: object, allowed: tuple[int, ...] = VERDICTS) -> str:
    done = subprocess.run([sys.executable, "-m", "compliance", *map(str, arguments)], capture_output=True)
    said = done.stderr.decode(errors="replace")
    if done.returncode not in allowed or "Traceback" in said:
        raise SystemExit(f"compliance {' '.join(map(str, arguments))} exited with {done.returncode}:\n{said}")
    return done.stdout.decode()


def with_old_workbook(folder: Path) -> Path:
    """A project whose footing is in a file of Excel 97."""
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("footings")
    for row, cells in enumerate([("id", "lx", "ly", "d"), ("J1", 3, 2, 1.5)]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(str(folder / "footings.xls"))
    (folder / "old.yaml").write_text("format: 1\nfootings: footings.xls\n")
    return folder / "old.yaml"


def with_drawing(folder: Path) -> Path:
    """A project whose footing is drawn in DXF."""
    import ezdxf

    drawing = ezdxf.new(units=6)
    drawing.modelspace().add_lwpolyline([(0, 0), (3, 0), (3, 2), (0, 2)], close=True)
    drawing.modelspace().add_text("J1", dxfattribs={"insert": (1, 1), "height": 0.2})
    drawing.saveas(folder / "plan.dxf")
    (folder / "drawn.yaml").write_text("format: 1\nfootings: {file: plan.dxf, layer: '0', d: 1.5}\n")
    return folder / "drawn.yaml"


def on_a_cluster() -> list[str]:
    import distributed

    with distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        arguments = ("warehouse", "starter", "--format", "json", "--scheduler", cluster.scheduler_address)
        return [result["verdict"] for result in json.loads(compliance("check", *arguments))]


def main_job() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ |= {"COMPLIANCE_CACHE": str(Path(folder, "cache")), "COMPLIANCE_DEBUG": "1", "PYTHONUTF8": "1"}
        for name in ("warehouse", "tower"):
            shutil.copytree(ROOT / "examples" / name, name)
        cold, warm = (compliance("check", "warehouse", "--format", "json", allowed=(1,)) for _ in range(2))
        assert cold == warm and any(Path("cache").iterdir()), "a warm run differs from a cold one"
        assert any(row["clause"] == "3.3.3" and row["verdict"] == "fail" for row in json.loads(warm)["checks"])
        assert "3.3.3" in compliance("check", "warehouse")
        assert json.loads(compliance("check", "tower", "--format", "json"))["checks"]
        for project in (with_old_workbook(Path()), with_drawing(Path())):
            assert '"J1"' in compliance("check", project, "--format", "json")
        compliance("--help", allowed=(0,))
        compliance("init", "starter", "--excel", allowed=(0,))
        for report in ("book.html", "book.docx", "book.xlsx"):
            compliance("check", "starter", "--lang", "zh", "-o", report, allowed=(0,))
        assert any(name.endswith(".png") for name in zipfile.ZipFile("book.docx").namelist())
        compliance("size", "starter", "-o", "sized.yaml", allowed=(0,))
        if find_spec("distributed"):
            assert sorted(on_a_cluster()) == ["fail", "pass"]
        os.chdir(ROOT)
    print(f"The main job works on Python {sys.version.split()[0]}.")


if __name__ == "__main__":
    if listing := {"--floors": floors, "--pythons": pythons}.get("".join(sys.argv[1:])):
        print(*listing(), sep="\n")
    else:
        main_job()
