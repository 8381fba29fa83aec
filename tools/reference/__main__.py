"""Write the manual's reference pages again."""

import argparse

from tools.reference import ROOT, public_names
from tools.reference.pages import PAGES

parser = argparse.ArgumentParser(prog="python -m tools.reference", description=__doc__)
parser.add_argument("--release-names", action="store_true", help="also promise today's public names, for ever")
options = parser.parse_args()

for name, page in PAGES.items():
    (ROOT / name).write_text(page(), "utf-8", newline="\n")
    print(f"Wrote {name}")
if options.release_names:
    file = public_names.release(public_names.RELEASED)
    print(f"Wrote {file.relative_to(ROOT)}" if file else "No public name is new.")
