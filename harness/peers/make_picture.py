"""Writes docs/report.png, from a real parser's report. `tox -e picture` runs it, given Chromium on PATH."""

import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

CHECKOUT = Path(__file__).resolve().parents[2]
PAGE = CHECKOUT / "build" / "picture.html"
TARGET = ["--function", "partial_json_parser:loads"]
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def main() -> None:
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not chromium:
        sys.exit("There is no Chromium on PATH.")
    command = [sys.executable, "-m", "streamcert", "run", *TARGET, "--html", str(PAGE)]
    if subprocess.run(command, stdout=subprocess.DEVNULL).returncode != 1:
        sys.exit("The run gave no finding to show.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", *OFFLINE])
        page = browser.new_page(viewport={"width": 1100, "height": 800}, offline=True)
        page.goto(PAGE.as_uri())
        bottom = page.locator(".finding").first.evaluate("(each) => each.getBoundingClientRect().bottom")
        clip = {"x": 0, "y": 0, "width": 1100, "height": bottom + 6}
        page.screenshot(path=CHECKOUT / "docs" / "report.png", full_page=True, clip=clip)


if __name__ == "__main__":
    main()
