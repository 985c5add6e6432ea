from playwright.sync_api import expect

from tests.browser.comparing import chart, chart_files, part, saved, settled, table_rows

FILES = {
    "and3.pla": ".i 3\n.o 1\n111 1\n.e\n",
    "broken.pla": ".i 3\n.o 1\n1q1 1\n.e\n",
    "<b>*and2*.pla": ".i 2\n.o 1\n11 1\n.e\n",
}


def test_one_bad_file_is_reported_and_the_others_go_on(page):
    page.goto("/Compare?view=several&examples=xor5&methods=esop-mixed,epoem1")
    uploads = [
        {"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in FILES.items()
    ]
    page.get_by_test_id("stMain").locator("input[type=file]").set_input_files(uploads)
    expect(page.get_by_test_id("stAlert")).to_contain_text("line 3", ignore_case=True)
    expect(chart(page, "functions").locator(".point")).to_have_count(2 * 4)
    expect(chart(page, "functions")).to_contain_text("<b>*and2*")
    settled(page)

    rows = {row["Function"]: row for row in table_rows(page, "batch")}
    assert [rows[name]["ESOP mixed"] for name in ("xor5", "and3", "broken", "<b>*and2*")] == [
        "5",
        "13",
        "",
        "5",
    ]
    assert rows["Geometric mean"]["ESOP mixed"] == f"{(5 * 13 * 5) ** (1 / 3):.6g}"
    assert "line 3" in rows["broken"]["Problem"].lower()
    assert rb"\toprule" in saved(page, part(page, "downloads-batch"), "LaTeX")
    assert b"Geometric mean" in chart_files(page, "functions", "page")["SVG"]

    page.get_by_role("radio", name="This function").click()
    expect(chart(page, "bars")).to_be_visible()
    page.get_by_role("radio", name="Several functions").click()
    expect(chart(page, "functions")).to_contain_text("and3")
