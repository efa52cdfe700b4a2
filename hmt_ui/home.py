"""The pictures on the home page's cards."""

from functools import cache

from hmt_ui.charts.sketch import Sketch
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
