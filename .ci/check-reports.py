"""Opens every report under a folder in Chromium, on a wide screen, a narrow one and in print.

Usage: check-reports.py FOLDER COUNT [PICTURES]. FOLDER must hold COUNT pages. Screenshots and PDFs go to PICTURES.
"""

import base64
import json
import os
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

# Width and height in CSS pixels. The last is an A4 page within its margins.
VIEWS = {"wide": (1440, 900), "narrow": (375, 667), "print": (700, 1000)}

# A figure counts as shown if it has a place on the page, and drawing it leaves ink.
MEASURE = """
const inked = image => {
  const canvas = document.createElement('canvas').getContext('2d');
  canvas.drawImage(image, 0, 0, 300, 150);
  const pixels = canvas.getImageData(0, 0, 300, 150).data;
  return pixels.filter((value, k) => k % 4 == 0 && value < 200 && pixels[k + 3] > 0).length > 200;
};
const verdict = document.querySelector('h1 + .verdict');
const overflows = box => box.scrollWidth > box.clientWidth + 1;
return {
  verdictEnd: verdict && verdict.getBoundingClientRect().bottom,
  shown: [...document.images].filter(
    image => image.alt && image.naturalWidth > 0 && image.clientWidth >= 250 && inked(image)).length,
  pageOverflows: overflows(document.documentElement),
  boxesOverflow: [...document.querySelectorAll('.grid')].some(overflows),
};
"""


def start_browser() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or sys.exit("reports: chromium is not on the PATH")
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"]:
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def requests(browser: webdriver.Chrome) -> list[str]:
    events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
    return [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]


def faults(browser: webdriver.Chrome, page: Path, view: str) -> list[str]:
    width, height = VIEWS[view]
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print" if view == "print" else "screen"})
    requests(browser)
    browser.get(page.as_uri())
    seen = browser.execute_script(MEASURE)
    figures = len(list(page.parent.glob("*.svg")))
    found = [f"console: {entry['message'][:200]}" for entry in browser.get_log("browser")]
    found += [f"request for {url}" for url in requests(browser) if url != page.as_uri() and not url.startswith("data:")]
    if not figures or seen["shown"] != figures:
        found.append(f"{seen['shown']} of the folder's {figures} figures are shown")
    if not seen["verdictEnd"] or seen["verdictEnd"] > height:
        found.append("the verdict is not the first thing under the title, on the first screen")
    # On a screen a table may scroll within its box. On paper it would be cut off.
    if seen["pageOverflows"] or (view == "print" and seen["boxesOverflow"]):
        found.append("it is wider than the page")
    return found


def picture(browser: webdriver.Chrome, stem: Path, view: str) -> None:
    if view == "print":
        taken = browser.execute_cdp_cmd("Page.printToPDF", {"paperWidth": 8.27, "paperHeight": 11.69})
    else:
        height = min(8000, browser.execute_script("return document.documentElement.scrollHeight"))
        clip = {"x": 0, "y": 0, "width": VIEWS[view][0], "height": height, "scale": 1}
        taken = browser.execute_cdp_cmd("Page.captureScreenshot", {"captureBeyondViewport": True, "clip": clip})
    Path(f"{stem}-{view}.{'pdf' if view == 'print' else 'png'}").write_bytes(base64.b64decode(taken["data"]))


def main() -> None:
    pages = sorted(Path(sys.argv[1]).resolve().rglob("*.html"))
    if len(pages) != int(sys.argv[2]):
        sys.exit(f"reports: FAILED, with {len(pages)} pages where {sys.argv[2]} were expected")
    failed = False
    with start_browser() as browser:
        for page in pages:
            for view in VIEWS:
                found = faults(browser, page, view)
                print(f"reports: {page.parent.name}, {view}: {'FAILED: ' + '; '.join(found) if found else 'sound'}")
                failed = failed or bool(found)
                if len(sys.argv) > 3:
                    picture(browser, Path(sys.argv[3]) / page.parent.name, view)
    sys.exit(failed)


main()
