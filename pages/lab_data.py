"""The user's own measurements: kLa, convection runs and crossflow evaporation."""

from hmt_ui.frame.page import Page
from hmt_ui.topics import lab_data
from hmt_ui.topics.lab_data import kla_controls, review

page = Page(lab_data.TOPIC)
page.sidebar()
review.review(page.inputs, lab_data.INTAKES[page.values["analysis"]])
kla_controls.ask_for_oxygen(page.inputs)
page.first_screen()
page.details()
page.try_this()
