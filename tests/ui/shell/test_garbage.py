import gc
import threading
import weakref

from m5desk.ui.shell.garbage import MainThreadCollector


class Loop:
    def __init__(self):
        self.itself = self


def test_cycles_wait_for_the_main_thread():
    gc.enable()
    collector, freed_by = MainThreadCollector(), []
    weakref.finalize(Loop(), lambda: freed_by.append(threading.current_thread()))
    worker = threading.Thread(target=lambda: [Loop() for _ in range(10_000)])
    worker.start()
    worker.join()
    assert freed_by == []
    collector.collect()
    assert freed_by == [threading.main_thread()]
