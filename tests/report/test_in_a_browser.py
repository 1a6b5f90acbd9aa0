"""The report's layout in Chromium, on a phone and on paper. Its own script is left out."""

import json
import os
import re
import shutil
import subprocess
from html import escape, unescape

import pytest

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--no-pdf-header-footer"),
]
pytestmark = [
    pytest.mark.xdist_group("report"),
    pytest.mark.skipif(not BROWSER, reason="needs Chromium or Chrome"),
]
needs_pdftotext = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")

# A frame, because a headless window cannot be as narrow as a phone.
PHONE = """<!DOCTYPE html><meta charset="utf-8">
<iframe style="width: 360px; height: 700px; border: 0" srcdoc="%s"></iframe>
<script>onload = () => {
  const page = frames[0].document, found = {};
  const overflow = () => page.documentElement.scrollWidth - page.documentElement.clientWidth;
  found.overflow = overflow();
  const number = page.querySelector(".cells button");
  number.focus();
  found.focused = page.activeElement === number;
  number.click();
  const about = page.querySelector(":popover-open");
  about.querySelector("dd button").click();
  found.widths = [...page.querySelectorAll(":popover-open")].map((open) => open.offsetWidth);
  found.fraction = page.querySelector(".block mfrac").getBoundingClientRect().height;
  for (const fold of page.querySelectorAll("article > details")) fold.open = true;
  found.unfolded = overflow();
  document.body.textContent = "FOUND" + JSON.stringify(found);
};</script>"""


def browse(folder, page, *arguments):
    path = folder / "page.html"
    path.write_text(page, encoding="utf-8")
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    command = [BROWSER, *FLAGS, *as_root, f"--user-data-dir={folder / 'profile'}", *arguments]
    done = subprocess.run([*command, path.as_uri()], capture_output=True, text=True, timeout=180)
    assert done.returncode == 0, done.stderr
    return done.stdout


def printed_pages(folder, page):
    browse(folder, page, f"--print-to-pdf={folder / 'page.pdf'}")
    text = subprocess.check_output(["pdftotext", "-layout", folder / "page.pdf", "-"], text=True)
    return text.split("\f")[:-1]


@pytest.fixture
def page(report):
    return re.sub(r"<script>.*?</script>", "", report, flags=re.DOTALL)


def test_it_fits_a_phone_and_a_number_opens_its_code(page, tmp_path):
    dumped = browse(tmp_path, PHONE % escape(page), "--dump-dom")
    found = json.loads(re.search(r"FOUND(\{.*?\})", dumped)[1])
    assert (found["overflow"], found["unfolded"], found["focused"]) == (0, 0, True)
    assert len(found["widths"]) == 2
    assert max(found["widths"]) <= 360
    assert found["fraction"] > 25  # two lines high, so it was typeset


@needs_pdftotext
def test_it_prints_in_six_pages_a_paper_with_no_heading_stranded_or_table_split(page, tmp_path):
    pages = printed_pages(tmp_path, page)
    assert len(pages) <= 6 * page.count("<article")
    headings = {unescape(text) for text in re.findall(r"<h[234]>([^<]*)</h", page)}
    endings = {" ".join(text.strip().rpartition("\n")[2].split()) for text in pages}
    assert "The model" in headings
    assert headings & endings == set()
    continued = [
        (table, text) for text in pages for table in re.findall(r"(Table \w+), continued", text)
    ]
    assert continued
    assert [table for table, text in continued if not re.search(rf"(?m)^ *{table}\. ", text)] == []


@needs_pdftotext
def test_one_article_prints_alone(page, tmp_path):
    before, start, rest = page.partition('<article id="paper-zhang2016">')
    ticked = before + start + rest.replace('class="alone"', 'class="alone" checked', 1)
    pages = printed_pages(tmp_path, ticked)
    assert pages[0].strip().startswith("A replication of Zhang")
    assert "Matsuda" not in "".join(pages)
