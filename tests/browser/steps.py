"""What people do on the screens, shared by the browser tests."""

import os
from pathlib import Path

from playwright.sync_api import expect


def keep(page, name):
    """With SCREENSHOTS naming a folder, keep a picture there."""
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def field(page, name):
    return page.locator(f".o_field_widget[name={name}]")


def open_menu(page, *path):
    page.locator(".o_menu_sections").get_by_text(path[0], exact=True).click()
    for name in path[1:]:
        page.get_by_role("menuitem", name=name, exact=True).click()


def pick(page, name, text, within=None, typed=None):
    """Choose a record in a field that searches as you type."""
    field(within or page, name).locator("input").fill(typed or text)
    page.get_by_role("option", name=text, exact=True).click()


def save(page):
    button(page, "Save manually").click()
    expect(button(page, "Save manually")).to_be_hidden()


def rate(page, *grades):
    for scale, grade in zip(page.get_by_role("slider").all(), grades, strict=True):
        scale.get_by_text(grade, exact=True).click()


def compare(page, *answers):
    for row, answer in enumerate(answers):
        page.get_by_role("radiogroup").nth(row).get_by_role("radio", name=answer).click()


def checklist_line(page, *texts):
    lines = page.locator(".o_risk_line")
    for text in texts:
        lines = lines.filter(has_text=text)
    return lines


def fits_the_screen(page):
    return page.evaluate(
        """[...document.querySelectorAll(".o_risk_line *, .o_risk_five *")]
            .every((element) => element.getBoundingClientRect().right <= screen.width)"""
    )
