import threading
import weakref

import pandas  # noqa: F401 (without it, the queue waits far longer for a slow script)

from hmt_ui import turns


def script(work):
    def run():
        turns.wait_for_turn()
        work()

    thread = threading.Thread(target=run)
    thread.start()
    return thread


def test_a_script_waits_for_the_one_ahead(monkeypatch):
    monkeypatch.setattr(turns, "_PATIENCE", 60)
    running, finish, second_ran = (threading.Event() for _ in range(3))
    script(lambda: (running.set(), finish.wait(60)))
    running.wait(60)
    script(second_ran.set)
    assert not second_ran.wait(0.1)
    finish.set()
    assert second_ran.wait(60)


def test_a_slow_script_does_not_hold_up_the_others():
    running, second_ran = threading.Event(), threading.Event()
    slow = script(lambda: (running.set(), second_ran.wait(60)))
    running.wait(60)
    script(second_ran.set)
    assert second_ran.wait(30)
    slow.join()


def test_a_script_that_steps_aside_is_not_waited_for(monkeypatch):
    monkeypatch.setattr(turns, "_PATIENCE", 60)
    aside, second_ran = threading.Event(), threading.Event()
    slow = script(lambda: (turns.step_aside(), aside.set(), second_ran.wait(60)))
    aside.wait(60)
    script(second_ran.set)
    assert second_ran.wait(30)
    slow.join()


def test_the_queue_does_not_keep_the_last_visitors_thread_alive():
    thread = script(lambda: None)
    thread.join()
    left = weakref.ref(thread)
    del thread
    assert left() is None
