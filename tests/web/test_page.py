"""The page in a real browser."""

import csv
import struct
import zipfile
from pathlib import Path

import numpy
import pyogrio.raw
import pytest
from maps import degrees
from playwright.sync_api import expect, sync_playwright
from support import chromium, many, run, save, written

MARKUP = '<img src=x onerror="document.title=1"><b id="taken">Elm</b>'
PATIENCE = 60_000  # milliseconds
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium())


@pytest.fixture
def page(server, browser, folder):
    """It must ask no other host for anything, and break no rule of its policy."""
    context, faults = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.set_default_timeout(PATIENCE)
    context.on("request", lambda it: it.url.startswith(f"http://{server.host}/") or faults.append(it.url))
    context.on("console", lambda it: "Content Security Policy" in it.text and faults.append(it.text))
    context.on("weberror", lambda it: faults.append(it.error))
    yield opened(context, server)
    context.close()
    assert faults == []


def opened(context, server):
    page = context.new_page()
    page.goto(server.address)
    expect(page.locator("#drop")).to_be_visible()
    return page


def shapefile():
    """Three doors. The last has a wrong ZIP Code, and the column Q says nothing of itself."""
    rows = ["12 ELM ST 50010 Wren", "14 OAK CR 50010 Wren", "16 ASH LN 5x Lark"]
    points = numpy.array([struct.pack("<BIdd", 1, 1, *degrees(200 * at, 0)) for at in range(3)], object)
    cells = [numpy.array(it, object) for it in zip(*map(str.split, rows), strict=True)]
    names = ["HOUSE_NO", "ST_NAME", "ST_TYPE", "ZIP", "Q"]
    pyogrio.raw.write("points.shp", points, cells, names, geometry_type="Point", crs="EPSG:4326")
    parts = [f"points.{it}" for it in ("shp", "shx", "dbf", "prj", "cpg")]
    with zipfile.ZipFile("points.zip", "w") as archive:
        for part in parts:
            archive.write(part)
    return parts


def drop(page, *names):
    with page.expect_response("**/confirm*preview=yes"):
        page.set_input_files("#picker", names)
    expect(page.locator("#confirm")).to_be_visible()


def in_story_county(page):
    page.locator("#state").select_option(label="Iowa")
    page.locator("#county").select_option(label="Story County")


def run_to(page, verdict, button="Run"):
    page.get_by_role("button", name=button, exact=True).click()
    expect(page.locator("#result h1")).to_have_text(verdict)
    expect(page.locator("#rows [role=status]")).to_be_visible()  # it comes after the map


def download(page, kind):
    page.get_by_role("button", name="5. Download").click()
    with page.expect_download() as started:
        page.locator(f"[data-download={kind}]").click()
    started.value.save_as(path := Path("downloads", started.value.suggested_filename))
    return path


def test_from_a_zipped_shapefile_to_the_commands_own_output_and_to_next_month(page, server):
    shapefile()
    drop(page, "points.zip")
    in_story_county(page)
    page.get_by_label("Q", exact=True).select_option(label="Unincorporated Community")
    expect(page.locator("#preview")).to_contain_text("Wren Story County IA 50010")
    run_to(page, "1 of 3 records has an error")

    page.get_by_role("button", name="Circle").click()
    page.locator("[data-finding]", has_text="5x").get_by_role("checkbox").check()
    page.get_by_role("button", name="5. Download").click()
    expect(page.get_by_text("its files are out of date")).to_be_visible()
    run_to(page, "All written records conform", "Run again")

    output, settings = download(page, "output"), download(page, "settings")
    save("local.yaml", "type_codes: {CR: [Circle]}")
    flags = ["--state", "IA", "--county", "Story", "--column", "A4=Q", "--mappings", "local.yaml"]
    run("convert", "points.zip", "--to", "cldxf", "-o", "out.xml", *flags)
    assert output.read_bytes() == Path("out.xml").read_bytes()
    assert {"STS": "Circle", "A4": "Wren"}.items() <= written(output.read_bytes())[1].items()

    later = opened(page.context, server)
    drop(later, settings, "points.zip")
    run_to(later, "All written records conform")
    assert download(later, "output").read_bytes() == Path("out.xml").read_bytes()


def test_a_click_links_a_point_and_its_row(page):
    drop(page, *shapefile())
    expect(page.locator("#files li").first).to_contain_text("points.shp and 4 parts")
    in_story_county(page)
    run_to(page, "1 of 3 records has an error")
    page.get_by_label("Find").fill("oak")
    expect(page.locator("[data-finding]")).to_have_count(1)
    page.locator("[data-finding]").get_by_role("button").click()
    expect(page.locator("#record mark")).to_have_text(["ST_TYPE: CR", "CR"])
    expect(page.locator(".ring")).to_be_visible()

    page.get_by_label("Find").fill("")
    expect(page.locator("[data-finding]")).to_have_count(2)
    page.wait_for_function("() => addressMap.marks.points.length === 2 * STRIDE")
    expect(page.locator("[data-finding][aria-current]")).to_have_count(0)
    page.locator(".ring").click(force=True)
    expect(page.locator("[data-finding][aria-current]")).to_contain_text("14 OAK")


def test_nothing_stale_or_refused_gets_into_a_run(page):
    parts = shapefile()
    drop(page, *parts)
    drop(page, *parts[:3])
    expect(page.locator("#files li").first).to_contain_text("points.shp and 2 parts")
    page.get_by_text("More choices").click()
    page.locator("#crs").fill("UTM")
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.locator("#problem")).to_contain_text("no coordinate system")
    assert page.evaluate("async () => { await changes; return (await deskStatus()).state; }") == "none"


def test_a_bad_file_gives_the_commands_message_and_the_page_goes_on(page):
    save("cut.xml", many(3)[:-200])
    message = run("validate", "cut.xml").stderr.strip().removeprefix("crosswalk: ")
    drop(page, "cut.xml")
    expect(page.locator("#problems")).to_have_text(message)
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.locator("#problem")).to_have_text(message)
    save("cut.xml", many(3))
    drop(page, "cut.xml")
    run_to(page, "All written records conform")


def test_markup_stays_text(page):
    with open(name := "&lt;b&gt;'.csv", "w", newline="") as file:
        header = ["Add_Number", "St_Name", "St_PosTyp", "LON", "LAT", MARKUP]
        csv.writer(file).writerows([header, [9, MARKUP, "<u>", -93.6, 42, "<u>"]])
    drop(page, name)
    expect(page.locator("#preview")).to_contain_text(MARKUP)
    expect(page.locator("#columns")).to_contain_text(MARKUP)
    run_to(page, "1 of 1 record has an error")
    page.locator("[data-finding]", has_text="<u>").first.get_by_role("button").click()
    expect(page.locator("#record")).to_contain_text(f"St_Name: {MARKUP}")
    assert page.locator("img, #taken, u").count() == 0
    with page.expect_response("**/map/marks*nothing*"):
        page.get_by_label("Find").fill("nothing has this")
    page.wait_for_function("() => addressMap.all.points.length && !addressMap.marks.points.length")
    page.locator(".ring").click(force=True)
    expect(page.locator(".leaflet-popup")).to_contain_text(MARKUP)
    assert (page.locator("img, #taken, u").count(), page.title()) == (0, "crosswalk")


def test_a_run_shows_progress_and_can_be_cancelled(page, server):
    head, *records, tail = many(500).splitlines(keepends=True)
    drop(page, save("long.xml", head + "".join(records) * 200 + tail))
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.locator("#records")).to_contain_text("records")
    assert [it for it in server.files() if it.endswith("long.xml")]
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#problem")).to_contain_text("cancelled")
    expect(page.get_by_role("button", name="5. Download")).to_be_disabled()
    assert [it for it in server.files() if "long" in Path(it).name] == []


def test_two_tabs_keep_apart_and_a_reload_loses_nothing(page):
    drop(page, save("one/in.xml", many(1)))
    with page.expect_popup() as copied:  # it inherits the first tab's sessionStorage
        page.evaluate("() => { open(location.href); }")
    expect(copied.value.locator("#drop")).to_be_visible()
    drop(copied.value, save("two/in.xml", many(2)))
    for tab in (page, copied.value):
        run_to(tab, "All written records conform")
    page.reload()
    assert [len(written(download(it, "output").read_bytes())) for it in (page, copied.value)] == [1, 2]


def test_the_example_by_keyboard_alone(page):
    def reach(selector, *keys):
        target = page.locator(selector).first
        expect(target).to_be_visible()
        for _ in range(60):
            if target.evaluate("it => it === document.activeElement"):
                break
            page.keyboard.press("Tab")
        expect(target).to_be_focused()
        for key in keys:
            page.keyboard.press(key)

    with page.expect_file_chooser():
        reach("[data-do=pick]", "Enter")
    reach("[data-do=example]", "Enter")
    expect(page.locator("#columns tr").nth(1)).to_contain_text("XTRA")  # the one in doubt comes first
    reach("[data-do=agree]", "Enter")
    expect(page.locator("#columns h2")).to_contain_text("none in doubt")
    reach("#target", "F")
    expect(page.locator("#preview")).to_have_attribute("aria-busy", "false")
    expect(page.locator("#target")).to_be_focused()
    reach("#go", "Enter")
    expect(page.locator("#result h1")).to_be_focused()
    reach("[data-do=settle]", "Space")
    expect(page.locator("[aria-pressed=true]")).to_be_focused()
    reach("[data-finding] button", "ArrowDown")
    expect(page.locator("#record")).to_contain_text("Source")
    reach("#onward", "Enter")
    expect(page.locator("#onward")).to_have_text("Go to downloads")
    reach("#onward", "Enter")
    with page.expect_download() as started:
        reach("[data-download=output]", "Enter")
    assert ">Circle<" in Path(started.value.path()).read_text("utf-8")
    assert started.value.suggested_filename == "larkspur-points-fgdc.xml"
