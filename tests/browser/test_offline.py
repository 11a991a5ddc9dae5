"""The fixtures fail these tests if the server or a page reaches for another host."""

from playwright.sync_api import expect

OTHER_SCRIPTS = "Багер מחפר حفارة"


def test_the_login_page_is_self_contained(login):
    page = login("admin", phone=True).context.new_page()
    page.goto("/web/login")
    expect(page.locator("input[name=password]")).to_be_visible()
    expect(page.get_by_text("Manage Databases")).to_have_count(0)
    assert page.evaluate("document.fonts.ready.then(fonts => fonts.status)") == "loaded"


def test_other_scripts_need_no_font_from_outside(login, rpc):
    machine = rpc("admin")("maintenance.equipment", "create", {"name": OTHER_SCRIPTS})
    page = login("admin")
    page.goto(f"/odoo/maintenance.equipment/{machine}")
    expect(page.locator(".o_breadcrumb")).to_contain_text(OTHER_SCRIPTS)
    expect(page.locator(".o-mail-Message img").first).to_be_visible()
    loaded = page.evaluate(
        "document.fonts.ready.then(all => [...all].filter(font => font.status === 'loaded')"
        ".map(font => font.family))"
    )
    assert "FontAwesome" in loaded


def test_scheduled_actions_stay_on_this_machine(rpc):
    admin = rpc("admin")
    scheduled = admin("ir.cron", "search", [])
    assert scheduled
    for action in scheduled:
        admin("ir.cron", "method_direct_trigger", [action])


def test_errors_in_a_page_are_noticed(login, browser_problems):
    page = login("admin")
    page.goto("/web/health")
    with page.expect_event("pageerror"):
        page.evaluate("console.error('logged'); setTimeout(() => { throw new Error('thrown') })")
    noticed = "\n".join(browser_problems)
    browser_problems.clear()
    assert "console error: logged" in noticed
    assert "JavaScript error: Error: thrown" in noticed
