"""The fixtures fail these tests if the server or a page reaches for another host."""

from playwright.sync_api import expect

OTHER_SCRIPTS = "Багер מחפר حفارة"
LOAD_FONTS = """([families, text]) =>
    document.fonts.load(`1em ${families}`, text).then(fonts => fonts.map(font => font.family))"""


def test_the_login_page_is_self_contained(login):
    page = login("admin", phone=True).context.new_page()
    page.goto("/web/login")
    expect(page.locator("input[name=password]")).to_be_visible()
    expect(page.get_by_text("Manage Databases")).to_have_count(0)
    assert page.evaluate("document.fonts.ready.then(fonts => fonts.status)") == "loaded"


def test_a_form_has_its_own_avatars_and_icons(login, rpc):
    machine = rpc("admin")("maintenance.equipment", "create", {"name": OTHER_SCRIPTS})
    page = login("admin")
    page.goto(f"/odoo/maintenance.equipment/{machine}")
    expect(page.locator(".o_breadcrumb")).to_contain_text(OTHER_SCRIPTS)
    expect(page.locator(".o-mail-Message img").first).to_be_visible()
    assert page.evaluate(LOAD_FONTS, ["FontAwesome", "\uf013"]) == ["FontAwesome"]


def test_a_report_in_other_scripts_needs_no_font_from_outside(login):
    page = login("admin").context.new_page()
    page.goto("/report/html/web.preview_externalreport/1")
    families = page.locator(".article").evaluate("article => getComputedStyle(article).fontFamily")
    # A machine that has these scripts would never ask for the fallback fonts, so ask outright.
    assert "Lato" in page.evaluate(LOAD_FONTS, [families, OTHER_SCRIPTS])


def test_scheduled_actions_stay_on_this_machine(rpc):
    admin = rpc("admin")
    scheduled = admin("ir.cron", "search", [])
    assert scheduled
    for action in scheduled:
        admin("ir.cron", "method_direct_trigger", [action])


def test_errors_and_outside_requests_are_noticed(login, server, browser_problems):
    page = login("admin")
    page.goto("/web/health")
    # The same server, under a name that the fixture does not let through.
    elsewhere = server.replace("127.0.0.1", "localhost") + "/web/health"
    page.evaluate("url => fetch(url).catch(() => null)", elsewhere)
    with page.expect_event("pageerror"):
        page.evaluate("console.error('logged'); setTimeout(() => { throw new Error('thrown') })")
    noticed = "\n".join(browser_problems)
    browser_problems.clear()
    assert f"outside request: {elsewhere}" in noticed
    assert "console error: logged" in noticed
    assert "JavaScript error: Error: thrown" in noticed
