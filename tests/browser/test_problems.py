"""From the home page to an answer with one's own numbers, and to practice."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import settle


@pytest.mark.parametrize(
    ("title", "label", "typed", "answer"),
    [("my can", "Volume", "500 mL", "The drink takes"), ("pool", "Width", "8", "L/day")],
)
def test_three_clicks_lead_to_an_answer_with_ones_own_numbers(page, title, label, typed, answer):
    page.goto("")
    page.locator(".st-key-subjects").get_by_role("link", name=title).click()
    sentence = page.locator("[class*=st-key-stage] p", has_text=answer).first
    expect(sentence).to_be_visible()
    settle(page)
    before = sentence.inner_text()
    page.get_by_text("Type exact values").click()
    box = page.get_by_role("textbox", name=label)
    box.fill(typed)
    box.press("Enter")
    expect(sentence).not_to_have_text(before)


def test_practice_is_reached_from_the_home_page_on_a_phone(phone):
    phone.goto("")
    phone.get_by_role("link", name="Practise any of them").tap()
    expect(phone.locator(".hmt-statement")).to_be_in_viewport()
    expect(phone.get_by_test_id("stException")).to_have_count(0)


def test_a_problem_far_down_the_home_page_opens_at_its_answer(phone):
    phone.goto("")
    expect(phone.locator(".st-key-cards .hmt-sketch").last).to_be_attached()
    phone.locator(".st-key-subjects").get_by_role("link", name="pool").tap()
    expect(phone.locator(".hmt-value").first).to_be_attached()
    settle(phone)
    expect(phone.get_by_text("The pool loses")).to_be_in_viewport()
