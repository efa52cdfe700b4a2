"""The pictures on the home page's cards, and its links to the problems."""

from functools import cache

from hmt_ui.charts.sketch import Sketch
from hmt_ui.problems import PROBLEMS
from hmt_ui.scene.links import Link, write_link
from hmt_ui.scene.topic import topic_of
from hmt_ui.units import Units


@cache
def card_picture(slug: str) -> str:
    """A page's picture of its default case, as SVG."""
    topic = topic_of(slug)
    if topic.card:
        return topic.card().svg()
    view = topic.view_of(topic.defaults)
    picture = view.picture and view.picture(view.solve(dict(topic.defaults)), Units())
    assert isinstance(picture, Sketch), f"{slug} needs a card"
    return picture.svg()


def problem_query(key: str, us: bool) -> dict[str, str]:
    problem = PROBLEMS[key]
    return write_link(topic_of(problem.page).fields, Link(problem.case, us=us))
