"""A problem with one seed's numbers, to work by hand and check."""

from hmt_ui.frame import practice

practice.draw()
